package vrubka.generator.ranges;

import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Ranges;
import vrubka.solver.types.roofs.Decking;

/** Decks like those of table 5.1. */
public final class DeckingRanges implements Ranges {
    @Override
    public void draw(Draw draw) {
        Form form = draw.form(Form.CHECK, Form.DESIGN);
        Decking.Scheme scheme = draw.scheme("scheme", List.of(Decking.Scheme.values()));
        draw.range("l", 0.9, 2, 0.05);
        double step = draw.range("step", scheme == Decking.Scheme.SINGLE ? 120 : 180, 450, 10);
        draw.range("alpha", 5, 30, 1);
        draw.range("g", 0.15, 0.8, 0.01);
        draw.snow();
        draw.timber(1, 2, 3);
        if (form == Form.CHECK) {
            draw.oneOf("t", 22, 25, 32, 40, 44, 50);
            draw.range("b", 75, Math.min(175, step - 20), 25);
        }
    }
}
