package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.solver.text.Numbers;
import vrubka.templates.drawing.Details;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Side;

/** What the figures of decks and purlins share. */
final class RoofMembers {
    static final double STEP = 90;
    private static final double FRAME = 16;

    private RoofMembers() {}

    /** "0.21·l". */
    static String inSpans(Scene scene, double share) {
        return scene.numerals().exact(Numbers.round(share, 2)) + "·" + scene.symbol("l");
    }

    /**
     * Three members of this size on the paper, lying on a rafter that rises at the angle.
     *
     * @param covered whether a close layer lies on them
     */
    static Drawing slope(
            double degrees, double width, double height, boolean covered, String stepText, String angleText) {
        double length = 3 * STEP;
        var level = new Drawing();
        Details.fragment(
                level, Fill.TIMBER, List.of(at(0, 0), at(length, 0)), List.of(at(0, FRAME), at(length, FRAME)));
        for (int i = 0; i < 3; i++) {
            level.rectangle(Fill.END_GRAIN, (i + 0.5) * STEP - width / 2, FRAME, width, height);
        }
        if (covered) {
            level.rectangle(Fill.TIMBER, 0, FRAME + height, length, 5);
        }
        var d = new Drawing().place(level, at(0, 0), degrees);
        double top = FRAME + height + (covered ? 5 : 0);
        Dimensions.inclined(
                d, at(0.5 * STEP, top).turned(degrees), at(1.5 * STEP, top).turned(degrees), 16, stepText);
        double radius = 0.8 * length;
        d.line(Pen.THIN, at(0, 0), at(radius + 8, 0)).arc(Pen.THIN, at(0, 0), radius, 0, degrees);
        return d.label(angleText, at(radius, 0), Side.BELOW);
    }
}
