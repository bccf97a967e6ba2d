package vrubka.templates.drawing;

import java.util.List;

/** Supports of a structural scheme. A direction is that in which the ground lies: −90, below, unless it is given. */
public final class Supports {
    /** How far a pinned or roller support reaches from its point. */
    public static final double HEIGHT = 26;

    private Supports() {}

    public static void pinned(Drawing d, Point point) {
        pinned(d, point, -90);
    }

    public static void pinned(Drawing d, Point point, double degrees) {
        Point foot = point.polar(19, degrees);
        d.shape(Fill.PAPER, point, foot.polar(10, degrees + 90), foot.polar(10, degrees - 90));
        fixed(d, foot, degrees);
        hinge(d, point);
    }

    public static void roller(Drawing d, Point point) {
        roller(d, point, -90);
    }

    /** A link between two hinges, which lets the point slide along the ground. */
    public static void roller(Drawing d, Point point, double degrees) {
        d.line(Pen.OUTLINE, point, point.polar(16, degrees));
        fixed(d, point.polar(19, degrees), degrees);
        hinge(d, point.polar(16, degrees));
        hinge(d, point);
    }

    /** A wall in which a bar is clamped. */
    public static void fixed(Drawing d, Point point, double degrees) {
        ground(d, point.polar(15, degrees - 90), point.polar(15, degrees + 90));
    }

    /** Guides on both sides of a bar that runs in this direction: it may slide along them but not turn. */
    public static void sliding(Drawing d, Point point, double degrees) {
        for (double way : List.of(degrees, degrees + 180)) {
            Point face = point.polar(4, way - 90);
            ground(d, face.polar(-10, way), face.polar(10, way));
        }
    }

    /** A surface, hatched on the right of the way from the first point to the second. */
    public static void ground(Drawing d, Point from, Point to) {
        d.line(Pen.OUTLINE, from, to);
        long steps = Math.max(1, Math.round(from.distance(to) / 5));
        for (int i = 1; i <= steps; i++) {
            Point root = from.toward(to, (double) i / steps);
            d.line(Pen.THIN, root, root.polar(8, from.direction(to) - 130));
        }
    }

    public static void hinge(Drawing d, Point point) {
        d.circle(Fill.PAPER, point, 3);
    }
}
