package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vrubka.solver.expr.Unit;
import vrubka.solver.statics.Beam;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Supports;

/** The upright strut with its side load and eccentric force; the solution adds the diagrams. */
final class CompressionBendingFigure implements Figure {
    private static final double ARM = 26;

    @Override
    public List<Drawing> statement(Scene scene) {
        Point foot = at(0, 0);
        Point head = at(0, Struts.HEIGHT);
        var d = new Drawing().line(Pen.HEAVY, foot, head);
        // The force is on the loaded side, so both bend the strut the same way.
        double arm = scene.number("e", 0) > 0 ? -ARM : 0;
        if (arm != 0) {
            d.line(Pen.HEAVY, head, head.shift(arm, 0)).line(Pen.HEAVY, foot, foot.shift(arm, 0));
            Loads.push(d, foot.shift(arm, -2), 90, scene.symbol("N"));
        }
        Supports.pinned(d, foot);
        Supports.roller(d, head, 0);
        Loads.push(d, head.shift(arm, 4), -90, scene.label("N"));
        if (scene.number("q", 0) > 0) {
            Loads.spread(d, foot.shift(-2, 6), head.shift(-2, -6), Loads.DEPTH, Loads.DEPTH, 0, scene.label("q"));
        }
        Dimensions.vertical(d, foot, head.shift(Supports.HEIGHT, 0), 58, scene.label("l"));
        if (arm != 0) {
            Dimensions.horizontal(d, head.shift(arm, 28), head, head.y() + 28, scene.label("e"));
        }
        return List.of(d.captioned(scene.say("figure.scheme")), Sections.rectangle(scene));
    }

    @Override
    public List<Drawing> solution(Scene scene) {
        double length = scene.number("l");
        double load = scene.number("q", 0);
        double endMoment = Unit.M.fromBase(scene.number("e", 0)) * scene.number("N");
        Beam beam = Beam.simple(length);
        var labels = new ArrayList<String>();
        if (load > 0) {
            beam = beam.uniform(load);
            labels.add(scene.label("q"));
        }
        if (endMoment > 0) {
            beam = beam.couple(0, endMoment).couple(length, -endMoment);
            labels.addAll(Collections.nCopies(2, scene.symbol("N") + "·" + scene.symbol("e")));
        }
        return List.of(Beams.diagrams(scene, beam, labels.toArray(String[]::new)));
    }
}
