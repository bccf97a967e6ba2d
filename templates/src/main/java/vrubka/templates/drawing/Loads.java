package vrubka.templates.drawing;

/** Forces, moments and line loads. A direction is that in which the force acts: −90 is downwards. */
public final class Loads {
    public static final double ARROW = 42;
    public static final double DEPTH = 22;

    private static final double SPACING = 18;

    private Loads() {}

    /** A force whose arrow ends at the point. */
    public static void push(Drawing d, Point tip, double degrees, String text) {
        Point tail = tip.polar(-ARROW, degrees);
        d.arrow(Pen.ACCENT, tail, tip);
        name(d, tail, degrees + 180, text);
    }

    /** A force whose arrow starts at the point. */
    public static void pull(Drawing d, Point tail, double degrees, String text) {
        Point tip = tail.polar(ARROW, degrees);
        d.arrow(Pen.ACCENT, tail, tip);
        name(d, tip, degrees, text);
    }

    /** A curved arrow about the point, turning from the first direction to the second. */
    public static void moment(Drawing d, Point centre, double fromDegrees, double toDegrees, String text) {
        double neck = toDegrees - Math.signum(toDegrees - fromDegrees) * 30;
        d.arc(Pen.ACCENT, centre, 20, fromDegrees, neck);
        d.arrow(Pen.ACCENT, centre.polar(20, neck), centre.polar(20, toDegrees));
        d.label(text, centre.polar(20, (fromDegrees + toDegrees) / 2), Side.facing((fromDegrees + toDegrees) / 2));
    }

    /** A uniform load that presses down on the line between the points. */
    public static void uniform(Drawing d, Point from, Point to, String text) {
        spread(d, from, to, DEPTH, DEPTH, -90, text);
    }

    /** A load that rises from nothing at the first point. */
    public static void triangular(Drawing d, Point from, Point to, String text) {
        spread(d, from, to, 0, 2 * DEPTH, -90, text);
    }

    /** Any line load, with the lengths of its first and last arrows. */
    public static void spread(Drawing d, Point from, Point to, double first, double last, double degrees, String text) {
        Point start = from.polar(-first, degrees);
        Point end = to.polar(-last, degrees);
        d.line(Pen.ACCENT_THIN, start, end);
        long steps = Math.max(2, Math.round(from.distance(to) / SPACING));
        for (int i = 0; i <= steps; i++) {
            Point tail = start.toward(end, (double) i / steps);
            Point tip = from.toward(to, (double) i / steps);
            if (tail.distance(tip) >= 6) {
                d.arrow(Pen.ACCENT_THIN, tail, tip);
            }
        }
        d.label(text, start.toward(end, first == last ? 0.5 : first > last ? 0 : 1), Side.facing(degrees + 180));
    }

    /** Over a level arrow, which keeps the drawing narrow; beyond the free end of any other. */
    private static void name(Drawing d, Point freeEnd, double outward, String text) {
        Side side = Side.facing(outward);
        d.label(text, side.dy == 0 ? freeEnd.shift(0, 3) : freeEnd, side.dy == 0 ? Side.ABOVE : side);
    }
}
