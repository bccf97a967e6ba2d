package vrubka.generator.ranges;

import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Ranges;

/** Splices like those of table 3.5, which leaves now one and now another of d, l and n to the student. */
public final class GluedRodsRanges implements Ranges {
    private enum Open {
        NOTHING,
        COUNT,
        LENGTH,
        DIAMETER_AND_LENGTH,
        EVERYTHING
    }

    private static final List<Open> DESIGNS =
            List.of(Open.COUNT, Open.LENGTH, Open.DIAMETER_AND_LENGTH, Open.EVERYTHING);

    @Override
    public void draw(Draw draw) {
        Open open = draw.form(Form.CHECK, Form.DESIGN, Form.DESIGN) == Form.CHECK ? Open.NOTHING : draw.shape(DESIGNS);
        draw.timber(1, 2);
        draw.sawnSection(125, 150);
        double area = draw.drawn("b") * draw.drawn("h");
        // A few megapascals over the gross section.
        draw.range("N", 2e-3 * area, Math.min(6e-3 * area, 220), 1);
        if (open != Open.DIAMETER_AND_LENGTH && open != Open.EVERYTHING) {
            double d = draw.oneOf("d", 14, 16, 18, 20, 22, 25);
            if (open != Open.LENGTH) {
                draw.range("l_rod", 11 * d, 28 * d, 10);
            }
        }
        if (open != Open.COUNT && open != Open.EVERYTHING) {
            draw.oneOf("n", 2, 4, 4, 6);
        }
    }
}
