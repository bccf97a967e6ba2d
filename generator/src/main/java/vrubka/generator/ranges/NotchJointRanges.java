package vrubka.generator.ranges;

import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Ranges;

/** Truss heels like those of table 3.1 and of the class on notch joints. */
public final class NotchJointRanges implements Ranges {
    @Override
    public void draw(Draw draw) {
        Form form = draw.form(Form.CHECK, Form.CAPACITY, Form.DESIGN);
        draw.timber(1, 2);
        draw.range("alpha", 18, 50, 1);
        draw.sawnSection(100, 175);
        if (form != Form.CAPACITY) {
            if (draw.shape(List.of(true, true, false))) {
                draw.range("R", 15, 120, 1);
            } else {
                draw.range("N_c", 40, 200, 1);
            }
        }
        if (form != Form.DESIGN) {
            double h = draw.drawn("h");
            double depth = draw.range("h_cut", h / 5, h / 3, 5);
            draw.range("l_sh", 1.5 * h, Math.min(10 * depth + 50, 700), 10);
        }
    }
}
