package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.solver.timber.Ends;
import vrubka.solver.types.builtup.BuiltUpColumn;
import vrubka.templates.drawing.Details;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Scale;

/** The strut's scheme, a length of it seen along the seams, and its section. */
final class BuiltUpColumnFigure implements Figure {
    private static final double SHOWN_LENGTH = 220;

    @Override
    public List<Drawing> statement(Scene scene) {
        Stack stack = Stack.of(scene);
        return List.of(
                Struts.scheme(Ends.PINNED_PINNED, scene.label("N"), scene.label("l"))
                        .captioned(scene.say("figure.scheme")),
                elevation(scene, stack),
                section(scene, stack));
    }

    /** The boards on the paper, side by side from x = 0. */
    private record Stack(BuiltUpColumn.Scheme scheme, int branches, double thickness, double gap, Scale scale) {
        static Stack of(Scene scene) {
            int branches = (int) scene.number("branches");
            double gap = scene.number("t_gap", 0);
            double whole = branches * scene.number("t") + (branches - 1) * gap;
            Scale scale = Scale.fit(whole, scene.number("w"), 150, 110);
            return new Stack(
                    scene.word("scheme", BuiltUpColumn.Scheme.class),
                    branches,
                    scale.of(scene.number("t")),
                    scale.of(gap),
                    scale);
        }

        double left(int branch) {
            return branch * (thickness + gap);
        }

        double whole() {
            return left(branches) - gap;
        }
    }

    private static Drawing elevation(Scene scene, Stack stack) {
        var d = new Drawing();
        List<Double> nailRows = List.of(35.0, 85.0, 135.0, 185.0);
        for (int i = 1; i < stack.branches() && stack.gap() > 0; i++) {
            double x = stack.left(i) - stack.gap();
            if (stack.scheme() == BuiltUpColumn.Scheme.FILLER) {
                d.rectangle(Fill.TIMBER, x, 0, stack.gap(), SHOWN_LENGTH);
            } else {
                d.rectangle(Fill.TIMBER, x, 14, stack.gap(), 44).rectangle(Fill.TIMBER, x, 162, stack.gap(), 44);
                nailRows = List.of(26.0, 46.0, 174.0, 194.0);
            }
        }
        for (int i = 0; i < stack.branches(); i++) {
            double x = stack.left(i);
            double right = x + stack.thickness();
            Details.fragment(
                    d,
                    Fill.TIMBER,
                    List.of(at(x, 0), at(x, SHOWN_LENGTH)),
                    List.of(at(right, 0), at(right, SHOWN_LENGTH)));
        }
        double tip = stack.whole() - stack.thickness() / 3;
        for (int i = 0; i < nailRows.size(); i++) {
            double y = nailRows.get(i);
            boolean fromLeft = i % 2 == 0;
            Details.nail(d, at(fromLeft ? 0 : stack.whole(), y), at(fromLeft ? tip : stack.whole() - tip, y), 2);
        }
        if (stack.scheme() != BuiltUpColumn.Scheme.FILLER) {
            Dimensions.vertical(
                    d,
                    at(stack.whole(), nailRows.get(1)),
                    at(stack.whole(), nailRows.get(2)),
                    stack.whole() + Dimensions.GAP,
                    scene.label(scene.given("l1") ? "l1" : "nail_step"));
        }
        Dimensions.leader(d, at(0, nailRows.get(2)), 22, 135, scene.label("nail_d"));
        return d.captioned(scene.say("figure.nailing"));
    }

    private static Drawing section(Scene scene, Stack stack) {
        var d = new Drawing();
        double width = stack.scale().of(scene.number("w"));
        double insert = stack.scale().of(scene.number("w_gap", scene.number("w")));
        for (int i = 0; i < stack.branches(); i++) {
            if (i > 0 && stack.gap() > 0) {
                Fill fill = stack.scheme() == BuiltUpColumn.Scheme.FILLER ? Fill.END_GRAIN : Fill.PAPER;
                d.rectangle(fill, stack.left(i) - stack.gap(), -insert / 2, stack.gap(), insert);
            }
            d.rectangle(Fill.END_GRAIN, stack.left(i), -width / 2, stack.thickness(), width);
        }
        Details.axes(d, at(stack.whole() / 2, 0), stack.whole(), width);
        double bottom = -width / 2;
        Dimensions.vertical(d, at(0, bottom), at(0, -bottom), -Dimensions.GAP, scene.label("w"));
        Dimensions.horizontal(d, at(0, bottom), at(stack.thickness(), bottom), bottom - 30, scene.label("t"));
        if (stack.gap() > 0) {
            double last = stack.left(stack.branches() - 1);
            Dimensions.horizontal(
                    d, at(last - stack.gap(), bottom), at(last, bottom), bottom - 56, scene.label("t_gap"));
        }
        if (scene.given("w_gap")) {
            double last = stack.left(stack.branches() - 1);
            Dimensions.vertical(
                    d, at(last, -insert / 2), at(last, insert / 2), stack.whole() + 52, scene.label("w_gap"));
        }
        return d.captioned(scene.say("figure.section"));
    }
}
