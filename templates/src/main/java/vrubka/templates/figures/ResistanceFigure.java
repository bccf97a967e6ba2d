package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import java.util.stream.IntStream;
import vrubka.solver.timber.Glulam;
import vrubka.solver.types.solid.Resistance;
import vrubka.templates.drawing.Details;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;
import vrubka.templates.drawing.Side;
import vrubka.templates.drawing.Supports;

/** The piece with its grain and the force on it, and its section. */
final class ResistanceFigure implements Figure {
    private static final double HALF_LENGTH = 110;
    private static final double HALF_DEPTH = 34;
    /** A real bend is too slight to see, so every bent piece is drawn at this radius. */
    private static final double RADIUS = 330;

    private static final double STRUT = 20;
    private static final int STEPS = 16;

    /** Places on a straight or an arched piece, measured along and across it from its middle. */
    private record Piece(boolean bent) {
        Point point(double along, double across) {
            return bent ? at(0, -RADIUS).polar(RADIUS + across, 90 + direction(along)) : at(along, across);
        }

        double direction(double along) {
            return bent ? -Math.toDegrees(along / RADIUS) : 0;
        }

        List<Point> fibre(double across, double wave) {
            return IntStream.rangeClosed(0, STEPS)
                    .mapToObj(i -> point(
                            HALF_LENGTH * (2.0 * i / STEPS - 1), across + wave * StrictMath.sin(i * 0.7 + across)))
                    .toList();
        }
    }

    @Override
    public List<Drawing> statement(Scene scene) {
        var piece = new Piece(scene.given("r_bend"));
        var d = new Drawing();
        Details.fragment(d, Fill.TIMBER, piece.fibre(HALF_DEPTH, 0), piece.fibre(-HALF_DEPTH, 0));
        for (double across = 8.5 - HALF_DEPTH; across < HALF_DEPTH; across += 8.5) {
            d.line(Pen.FAINT, piece.fibre(across, scene.flag("glued") ? 0 : 1.2));
        }
        switch (scene.word("kind", Resistance.Kind.class)) {
            case BENDING -> {
                Loads.moment(d, piece.point(-HALF_LENGTH - 2, 0), 250, 110, "M");
                Loads.moment(d, piece.point(HALF_LENGTH + 2, 0), -70, 70, "M");
            }
            case COMPRESSION -> {
                Loads.push(d, piece.point(-HALF_LENGTH - 5, 0), piece.direction(-HALF_LENGTH), "N");
                Loads.push(d, piece.point(HALF_LENGTH + 5, 0), piece.direction(HALF_LENGTH) + 180, "N");
            }
            case TENSION -> tension(scene, d, piece);
            case CRUSHING -> crushing(scene, d);
            case CRUSHING_LOCAL -> localCrushing(scene, d);
            case SHEAR -> shear(scene, d);
            case SHEAR_BENDING -> {
                shearPlane(d, 0, HALF_LENGTH, "τ");
                Loads.push(d, at(-HALF_LENGTH - 12, -Loads.ARROW / 2), -90, "Q");
                Loads.push(d, at(HALF_LENGTH + 12, Loads.ARROW / 2), 90, "Q");
            }
        }
        if (piece.bent) {
            Point inner = piece.point(-30, -HALF_DEPTH);
            Point tail = piece.point(-30, -HALF_DEPTH - 36);
            d.arrow(Pen.THIN, tail, inner).label(scene.label("r_bend"), tail, Side.RIGHT);
        }
        Dimensions.leader(d, piece.point(HALF_LENGTH - 26, 8.5 - HALF_DEPTH), 34, -65, scene.say("figure.grain"));
        return List.of(d.captioned(scene.say("figure.side")), section(scene));
    }

    private static void tension(Scene scene, Drawing d, Piece piece) {
        Loads.pull(d, piece.point(-HALF_LENGTH - 5, 0), piece.direction(-HALF_LENGTH) + 180, "N");
        Loads.pull(d, piece.point(HALF_LENGTH + 5, 0), piece.direction(HALF_LENGTH), "N");
        if (scene.flag("weakened")) {
            Details.hole(d, Fill.PAPER, at(0, 0), 16);
        }
    }

    /** A strut on a seat cut square to it; along the grain the force is on the end of the piece. */
    private static void crushing(Scene scene, Drawing d) {
        double alpha = scene.number("alpha", 0);
        if (alpha == 0) {
            Loads.push(d, at(-HALF_LENGTH - 5, 0), 0, "N");
            return;
        }
        // A flatter strut would run off the piece.
        double slope = Math.max(15, alpha);
        double back = 180 - slope;
        Point lip = at(30, HALF_DEPTH);
        Point root = lip.polar(-STRUT, 90 - slope);
        Point runOut = lip.shift(-STRUT / StrictMath.sin(Math.toRadians(slope)), 0);
        double length = root.distance(runOut) + 56;
        Point seat = lip.toward(root, 0.5);
        d.bar(Fill.STEEL, seat, seat.polar(length, back), STRUT).line(Pen.ACCENT, lip, root);
        Loads.push(d, seat.polar(length + 2, back), -slope, "N");
        Dimensions.angle(d, runOut, 44, back, 180, scene.label("alpha"));
    }

    private static void localCrushing(Scene scene, Drawing d) {
        double half = Scale.fit(scene.number("h"), HALF_DEPTH).of(scene.number("l_cr"), 10, HALF_LENGTH / 3);
        double top = HALF_DEPTH + 10;
        d.rectangle(Fill.STEEL, -half, HALF_DEPTH, 2 * half, 10);
        Supports.ground(d, at(-HALF_LENGTH, -HALF_DEPTH), at(HALF_LENGTH, -HALF_DEPTH));
        Loads.push(d, at(0, top), -90, "N");
        Dimensions.horizontal(d, at(-half, top), at(half, top), top + 18, scene.label("l_cr"));
    }

    private static void shear(Scene scene, Drawing d) {
        double alpha = scene.number("alpha", 0);
        if (alpha == 0) {
            shearPlane(d, 0, HALF_LENGTH, "T");
            return;
        }
        double toEdge = Math.min(HALF_LENGTH, HALF_DEPTH / StrictMath.sin(Math.toRadians(alpha)));
        shearPlane(d, alpha, toEdge + 50, "T");
        Point exit = at(0, 0).polar(toEdge, alpha);
        d.line(Pen.THIN, exit, exit.shift(50, 0));
        Dimensions.angle(d, exit, 40, 0, alpha, scene.label("alpha"));
    }

    private static void shearPlane(Drawing d, double degrees, double reach, String name) {
        d.line(Pen.DASHED, at(-reach, 0).turned(degrees), at(reach, 0).turned(degrees));
        for (double way : List.of(1.0, -1.0)) {
            Point tail = at(-22 * way, 7 * way).turned(degrees);
            d.arrow(Pen.ACCENT, tail, at(22 * way, 7 * way).turned(degrees));
            d.label(name, at(0, 18 * way).turned(degrees), Side.CENTRE);
        }
    }

    private static Drawing section(Scene scene) {
        var outline = Sections.Outline.of(scene, "b", "h");
        double side = outline.width() / 2;
        double top = outline.height() / 2;
        Drawing d = outline.solid();
        if (scene.flag("glued")) {
            d.rectangle(Fill.TIMBER, -side, -top, outline.width(), outline.height());
            double layer = outline.scale().of(scene.number("layer", Glulam.LAYER), 3, top);
            for (double y = top - layer; y > 1 - top; y -= layer) {
                d.line(Pen.FAINT, at(-side, y), at(side, y));
            }
            if (scene.given("layer")) {
                Dimensions.leader(d, at(side, top - layer / 2), 18, 35, scene.label("layer"));
            }
        }
        outline.dimension(d, scene.label("b"), scene.label("h"));
        return d.captioned(scene.say("figure.section"));
    }
}
