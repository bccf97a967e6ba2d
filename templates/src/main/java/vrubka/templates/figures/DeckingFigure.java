package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.solver.statics.Beam;
import vrubka.solver.types.roofs.Decking;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;
import vrubka.templates.drawing.Supports;

/** The deck on its slope, a board, and both combinations of loads; the solution adds their diagrams. */
final class DeckingFigure implements Figure {
    /** The share of the span at which a force bends a two-span beam most. */
    private static final double WORST_PLACE = 0.43;

    @Override
    public List<Drawing> statement(Scene scene) {
        Drawing first = Beams.scheme(underSnow(1, 1), scene.label("q"));
        Drawing second = Beams.scheme(underWorker(1, 1, 1), scene.label("q_g"), scene.label("P"));
        Point left = at(0, -Supports.HEIGHT);
        double span = Beams.LENGTH / 2;
        double y = left.y() - Dimensions.GAP;
        String place = RoofMembers.inSpans(scene, WORST_PLACE);
        Dimensions.horizontal(second, left, at(WORST_PLACE * span, 0), y, place);
        Dimensions.chain(
                second,
                List.of(left, left.shift(span, 0), left.shift(2 * span, 0)),
                y - Dimensions.GAP,
                List.of(scene.label("l"), scene.label("l")));
        return List.of(first.below(second, 8).captioned(scene.say("figure.combinations")), deck(scene), board(scene));
    }

    @Override
    public List<Drawing> solution(Scene scene) {
        double span = scene.number("l");
        Beam second = underWorker(span, scene.number("q_g"), scene.number("P"));
        return List.of(
                Beams.diagrams(scene, underSnow(span, scene.number("q")), scene.label("q"))
                        .captioned(scene.say("figure.under-snow")),
                Beams.diagrams(scene, second, scene.label("q_g"), scene.label("P"))
                        .captioned(scene.say("figure.under-worker")));
    }

    private static Beam underSnow(double span, double load) {
        return Beam.simple(2 * span).support(span).uniform(load);
    }

    private static Beam underWorker(double span, double load, double force) {
        return underSnow(span, load).force(WORST_PLACE * span, force);
    }

    private static Drawing deck(Scene scene) {
        double step = scene.number("step");
        Scale scale = Scale.fit(step, RoofMembers.STEP);
        return RoofMembers.slope(
                        scene.number("alpha"),
                        scale.of(scene.number("b", 0.4 * step), 10, RoofMembers.STEP),
                        scale.of(scene.number("t", 0.1 * step), 6, 30),
                        scene.word("scheme", Decking.Scheme.class) == Decking.Scheme.DOUBLE,
                        scene.label("step"),
                        scene.label("alpha"))
                .captioned(scene.say("figure.deck"));
    }

    private static Drawing board(Scene scene) {
        double width = scene.number("b", 3.5 * scene.number("t", 35));
        double thickness = scene.number("t", width / 3.5);
        Scale scale = Scale.fit(width, thickness, 100, 100);
        var outline = new Sections.Outline(scale.of(width), scale.of(thickness, 10, 100), scale);
        Drawing d = outline.solid();
        outline.dimension(d, scene.label("b"), scene.label("t"));
        return d.captioned(scene.say("figure.board"));
    }
}
