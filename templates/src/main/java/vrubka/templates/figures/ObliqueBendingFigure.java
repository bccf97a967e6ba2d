package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;
import vrubka.templates.drawing.Supports;

/** The beam as in plain bending, and its section on the slope. */
final class ObliqueBendingFigure implements Figure {
    private final Figure upright = new BendingFigure();

    @Override
    public List<Drawing> statement(Scene scene) {
        return List.of(upright.statement(scene).get(0), tiltedSection(scene));
    }

    @Override
    public List<Drawing> solution(Scene scene) {
        return upright.solution(scene);
    }

    private static Drawing tiltedSection(Scene scene) {
        double alpha = scene.number("alpha");
        var outline = Sections.Outline.of(scene, "b", "h");
        double side = outline.width() / 2;
        double top = outline.height() / 2;
        Point centre = at(0, 0);
        var d = new Drawing().place(outline.solid(), centre, alpha);
        Supports.ground(
                d, at(-side - 8, -top).turned(alpha), at(side + 24, -top).turned(alpha));

        double reach = centre.distance(at(side, top)) + 4;
        Point xEnd = centre.polar(side + 14, alpha);
        Point yEnd = centre.polar(reach + 38, 90 + alpha);
        d.line(Pen.CENTRE, centre.polar(-side - 6, alpha), xEnd).label("x", xEnd, Side.RIGHT);
        d.line(Pen.CENTRE, centre.polar(-top, 90 + alpha), yEnd).label("y", yEnd, Side.LEFT);
        Point tail = at(0, reach + 44);
        d.arrow(Pen.ACCENT, tail, centre).label(scene.symbol(scene.given("q") ? "q" : "N"), tail, Side.RIGHT);

        Point corner = at(-side, -top).turned(alpha);
        Dimensions.inclined(d, corner, at(side, -top).turned(alpha), -36, scene.label("b"));
        Dimensions.inclined(d, corner, at(-side, top).turned(alpha), 32, scene.label("h"));
        Dimensions.angle(d, centre, reach + 14, 90, 90 + alpha, scene.label("alpha"));
        return d.captioned(scene.say("figure.section"));
    }
}
