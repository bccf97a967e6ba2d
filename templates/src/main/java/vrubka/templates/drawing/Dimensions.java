package vrubka.templates.drawing;

import java.util.ArrayList;
import java.util.List;

/** Dimension lines with oblique ticks, angles and leaders. Leave {@link #GAP} between parallel dimension lines. */
public final class Dimensions {
    public static final double GAP = 24;

    private static final double OVERSHOOT = 4;
    private static final double LIFT = Label.HEIGHT / 2 + 1;

    private Dimensions() {}

    /** The horizontal distance between two points, written at the height y. */
    public static void horizontal(Drawing d, Point from, Point to, double y, String text) {
        draw(d, from, to, new Point(from.x(), y), new Point(to.x(), y), text);
    }

    /** The vertical distance between two points, written at x. */
    public static void vertical(Drawing d, Point from, Point to, double x, String text) {
        draw(d, from, to, new Point(x, from.y()), new Point(x, to.y()), text);
    }

    /** The true distance, written so far to the left of the way from the first point to the second. */
    public static void inclined(Drawing d, Point from, Point to, double offset, String text) {
        double across = from.direction(to) + 90;
        draw(d, from, to, from.polar(offset, across), to.polar(offset, across), text);
    }

    /** Horizontal dimensions end to end: one text fewer than there are points. */
    public static void chain(Drawing d, List<Point> points, double y, List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            horizontal(d, points.get(i), points.get(i + 1), y, texts.get(i));
        }
    }

    public static void verticalChain(Drawing d, List<Point> points, double x, List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            vertical(d, points.get(i), points.get(i + 1), x, texts.get(i));
        }
    }

    /** The arc between two directions from a vertex. */
    public static void angle(
            Drawing d, Point vertex, double radius, double fromDegrees, double toDegrees, String text) {
        double middle = (fromDegrees + toDegrees) / 2;
        d.arc(Pen.THIN, vertex, radius, fromDegrees, toDegrees);
        var places = new ArrayList<Placement>();
        for (double gap : List.of(2.0, 6.0, 12.0, 20.0)) {
            places.add(new Placement(Label.beside(text, vertex.polar(radius + gap, middle), Side.facing(middle), 2)));
            places.add(new Placement(new Label(text, vertex.polar(radius + gap + Label.widthOf(text) / 2, middle), 0)));
        }
        d.label(new Places(places, () -> shelves(vertex.polar(radius, middle), 36, middle + 60, text)));
    }

    /** A note on a shelf, joined to its point by a line of about this length and direction. */
    public static void leader(Drawing d, Point target, double length, double degrees, String text) {
        d.label(shelves(target, length, degrees, text));
    }

    private static List<Placement> shelves(Point target, double length, double degrees, String text) {
        var places = new ArrayList<Placement>();
        double width = Label.widthOf(text);
        for (double turn : List.of(0.0, 15.0, -15.0, 35.0, -35.0, 60.0, -60.0, 180.0)) {
            for (double further : List.of(0.0, 12.0, 26.0, 44.0)) {
                Point knee = target.polar(length + further, degrees + turn);
                double way = knee.x() < target.x() - 1e-6 ? -1 : 1;
                places.add(new Placement(
                        new Label(text, knee.shift(way * (width / 2 + 2), LIFT), 0, width),
                        Stroke.line(Pen.THIN, target, knee, knee.shift(way * (width + 2), 0))));
            }
        }
        return places;
    }

    private static void draw(Drawing d, Point from, Point to, Point start, Point end, String text) {
        double direction = start.direction(end);
        // Text reads from the bottom or from the right of the page.
        if (direction > 90.001 || direction < -89.999) {
            draw(d, to, from, end, start, text);
            return;
        }
        d.line(Pen.THIN, start.polar(-OVERSHOOT, direction), end.polar(OVERSHOOT, direction));
        tick(d, from, start, direction);
        tick(d, to, end, direction);

        double width = Label.widthOf(text);
        Point middle = start.toward(end, 0.5);
        var places = new ArrayList<Placement>();
        if (width + 6 < start.distance(end)) {
            places.add(new Placement(new Label(text, middle.polar(LIFT, direction + 90), direction, width)));
        }
        for (double lift : List.of(LIFT, -LIFT)) {
            for (double way : List.of(1.0, -1.0)) {
                Point tip = way > 0 ? end : start;
                places.add(new Placement(
                        new Label(
                                text,
                                tip.polar(way * (width / 2 + 6), direction).polar(lift, direction + 90),
                                direction,
                                width),
                        Stroke.line(Pen.THIN, tip, tip.polar(way * (width + 6), direction))));
            }
            places.add(new Placement(new Label(
                    text, middle.polar(lift + Math.signum(lift) * OVERSHOOT, direction + 90), direction, width)));
        }
        d.label(new Places(places, () -> shelves(middle, 24, from.direction(start) + 30, text)));
    }

    private static void tick(Drawing d, Point measured, Point end, double direction) {
        if (measured.distance(end) > OVERSHOOT) {
            double outward = measured.direction(end);
            d.line(Pen.THIN, measured.polar(2, outward), end.polar(OVERSHOOT, outward));
        }
        d.line(Pen.OUTLINE, end.polar(-3.5, direction + 45), end.polar(3.5, direction + 45));
    }
}
