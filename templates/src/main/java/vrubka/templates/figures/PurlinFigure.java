package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.List;
import vrubka.solver.statics.Beam;
import vrubka.solver.types.roofs.Purlin;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;
import vrubka.templates.drawing.Supports;

/** The purlin's scheme, its place on the slope and its section; the solution adds diagrams and the nails. */
final class PurlinFigure implements Figure {
    /** The distance from a support to a hinge, in spans, that makes all moments ql²/16. */
    private static final double HINGE = (1 - Math.sqrt(0.5)) / 2;

    /** The end span, in spans, beside which an inner span of a continuous beam works as one of an endless row. */
    private static final double CONTINUOUS_END = Math.sqrt(2 / 3.0);

    @Override
    public List<Drawing> statement(Scene scene) {
        var drawings = new ArrayList<>(List.of(staticScheme(scene), section(scene), slope(scene)));
        if (paired(scene)) {
            drawings.add(PurlinSplices.plan(scene));
        }
        return drawings;
    }

    @Override
    public List<Drawing> solution(Scene scene) {
        Drawing diagrams = Beams.diagrams(scene, beam(scene, scene.number("l"), scene.number("q")), scene.label("q"));
        return paired(scene) ? List.of(diagrams, PurlinSplices.nails(scene)) : List.of(diagrams);
    }

    private static Beam beam(Scene scene, double span, double load) {
        if (scheme(scene) == Purlin.Scheme.SIMPLE) {
            return Beam.simple(span).uniform(load);
        }
        double end = endSpan(scene) * span;
        Beam beam = Beam.simple(span + 2 * end).support(end).support(end + span).uniform(load);
        return paired(scene) ? beam : beam.hinge(end + HINGE * span).hinge(end + (1 - HINGE) * span);
    }

    private static double endSpan(Scene scene) {
        return paired(scene) ? CONTINUOUS_END : 1 - HINGE;
    }

    private static Drawing staticScheme(Scene scene) {
        Beam beam = beam(scene, 1, 1);
        Drawing d = Beams.scheme(beam, scene.label("q"));
        Scale scale = Scale.fit(beam.length(), Beams.LENGTH);
        List<Point> feet = beam.supports().stream()
                .map(Beam.Support::x)
                .sorted()
                .map(x -> at(scale.of(x), -Supports.HEIGHT))
                .toList();
        double y = -Supports.HEIGHT - Dimensions.GAP;
        if (!beam.hinges().isEmpty()) {
            Dimensions.horizontal(
                    d, feet.get(1), scale.at(beam.hinges().get(0), 0), y, RoofMembers.inSpans(scene, HINGE));
            y -= Dimensions.GAP;
        }
        String end = RoofMembers.inSpans(scene, endSpan(scene));
        Dimensions.chain(
                d, feet, y, feet.size() == 2 ? List.of(scene.label("l")) : List.of(end, scene.label("l"), end));
        return d.captioned(scene.say("figure.scheme"));
    }

    private static Drawing section(Scene scene) {
        if (!paired(scene)) {
            return Sections.rectangle(scene);
        }
        double depth = scene.number("h", 3.5 * scene.number("b", 50));
        double thickness = scene.number("b", depth / 3.5);
        Scale scale = Scale.fit(2 * thickness, depth, 100, 100);
        double b = scale.of(thickness);
        double h = scale.of(depth);
        var d = new Drawing().rectangle(Fill.END_GRAIN, 0, 0, b, h).rectangle(Fill.END_GRAIN, b, 0, b, h);
        Dimensions.vertical(d, at(0, 0), at(0, h), -16, scene.label("h"));
        Dimensions.chain(
                d,
                List.of(at(0, 0), at(b, 0), at(2 * b, 0)),
                -Dimensions.GAP,
                List.of(scene.value("b"), scene.value("b")));
        return d.captioned(scene.say("figure.section"));
    }

    private static Drawing slope(Scene scene) {
        double degrees = Math.toDegrees(StrictMath.atan(scene.number("slope")));
        return RoofMembers.slope(degrees, 11, 20, true, scene.label("spacing"), "α; " + scene.label("slope"))
                .captioned(scene.say("figure.purlins"));
    }

    private static boolean paired(Scene scene) {
        return scheme(scene) == Purlin.Scheme.CONTINUOUS;
    }

    private static Purlin.Scheme scheme(Scene scene) {
        return scene.word("scheme", Purlin.Scheme.class);
    }
}
