package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import vrubka.solver.expr.Unit;
import vrubka.templates.drawing.Details;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;

/** The splices of a continuous purlin's two boards. */
final class PurlinSplices {
    private static final double SPLICE = 0.21;
    private static final double SPAN = 150;
    private static final double BOARD = 9;
    private static final double ARM = 300;

    /** However many nails bad data call for, a row has no room on the paper for more. */
    private static final int MOST_IN_A_ROW = 30;

    private PurlinSplices() {}

    /** From above: one board is spliced to the left of each support, the other to the right. */
    static Drawing plan(Scene scene) {
        var d = new Drawing();
        List<Double> supports = List.of(0.0, SPAN);
        supports.forEach(x -> d.rectangle(Fill.PAPER, x - 5, -BOARD - 10, 10, 2 * BOARD + 20));
        double from = -0.4 * SPAN;
        double to = 1.4 * SPAN;
        Details.fragment(
                d, Fill.TIMBER, List.of(at(from, -BOARD), at(to, -BOARD)), List.of(at(from, BOARD), at(to, BOARD)));
        d.line(Pen.OUTLINE, at(from, 0), at(to, 0));
        double offset = SPLICE * SPAN;
        for (double x : supports) {
            d.line(Pen.ACCENT, at(x - offset, 0), at(x - offset, BOARD));
            d.line(Pen.ACCENT, at(x + offset, 0), at(x + offset, -BOARD));
        }
        Point foot = at(0, -BOARD - 10);
        double y = foot.y() - Dimensions.GAP;
        Dimensions.horizontal(d, foot, at(offset, -BOARD), y, RoofMembers.inSpans(scene, SPLICE));
        Dimensions.horizontal(d, foot, foot.shift(SPAN, 0), y - Dimensions.GAP, scene.label("l"));
        return d.captioned(scene.say("figure.splices"));
    }

    /** From the side: two rows of nails at each of the two butted ends. */
    static Drawing nails(Scene scene) {
        Scale scale = Scale.fit(SPLICE * Unit.M.toBase(scene.number("l")), ARM);
        double depth = scale.of(scene.number("h"), 50, 110);
        double spacing = 15 * scene.number("nail_d");
        double pitch = scale.of(spacing, 28, 60);
        double end = ARM + 3 * pitch;
        var d = new Drawing().rectangle(Fill.END_GRAIN, -16, -24, 32, 24);
        Details.fragment(d, Fill.TIMBER, List.of(at(-44, 0), at(end, 0)), List.of(at(-44, depth), at(end, depth)));
        d.line(Pen.OUTLINE, at(ARM, 0), at(ARM, depth)).line(Pen.CENTRE, at(0, -28), at(0, depth + 6));

        int count = (int) Math.min(scene.number("n"), 2 * MOST_IN_A_ROW);
        int longerRow = (count + 1) / 2;
        for (int side : List.of(-1, 1)) {
            for (int nail = 0; nail < count; nail++) {
                double x = ARM + side * pitch * (nail < longerRow ? 1 : 2);
                d.circle(Fill.INK, at(x, depth * (1 + nail % longerRow) / (longerRow + 1)), 1.2);
            }
        }
        List<Point> rows = IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> at(ARM + i * pitch, depth))
                .toList();
        Dimensions.chain(
                d, rows, depth + 14, Collections.nCopies(4, scene.numerals().rounded(spacing)));
        Point foot = at(0, -24);
        Dimensions.horizontal(d, foot, at(ARM - 1.5 * pitch, 0), -44, scene.label("x_nail"));
        Dimensions.horizontal(d, foot, at(ARM, 0), -44 - Dimensions.GAP, RoofMembers.inSpans(scene, SPLICE));
        Dimensions.vertical(d, at(-44, 0), at(-44, depth), -62, scene.label("h"));
        return d.captioned(scene.say("figure.nails", scene.number("n"), scene.number("nail_d")));
    }
}
