package vrubka.templates.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.templates.typeset.Html;

/**
 * A canvas that grows to hold what is drawn on it. Coordinates are pixels with y upwards; keep a drawing within
 * {@link #WIDEST}. Later shapes cover earlier ones. Labels may hold {@code R_{c}} markup, and step aside by themselves
 * when their place is taken, the later giving way to the earlier. {@link Dimensions}, {@link Loads}, {@link Supports}
 * and {@link Details} draw the conventional signs.
 */
public final class Drawing {
    /** The width of the text on an A4 page. */
    public static final double WIDEST = 660;

    static final int CIRCLE_POINTS = 36;

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Places> labels = new ArrayList<>();
    private String caption = "";
    private Optional<Svg.Backdrop> backdrop = Optional.empty();

    public Drawing line(Pen pen, Point... points) {
        return line(pen, List.of(points));
    }

    public Drawing line(Pen pen, List<Point> points) {
        strokes.add(new Stroke(List.copyOf(points), false, pen, Fill.NONE));
        return this;
    }

    /** A closed shape with an outline. */
    public Drawing shape(Fill fill, Point... corners) {
        return shape(Pen.OUTLINE, fill, List.of(corners));
    }

    public Drawing shape(Pen pen, Fill fill, List<Point> corners) {
        var shape = new Stroke(List.copyOf(corners), true, pen, fill);
        List<Stroke> hatching = Hatching.of(shape);
        strokes.add(shape);
        strokes.addAll(hatching);
        return this;
    }

    /** From its bottom left corner. */
    public Drawing rectangle(Fill fill, double x, double y, double width, double height) {
        return shape(
                fill,
                new Point(x, y),
                new Point(x + width, y),
                new Point(x + width, y + height),
                new Point(x, y + height));
    }

    /** A rectangle of this thickness about an axis at any slope. */
    public Drawing bar(Fill fill, Point from, Point to, double thickness) {
        double across = from.direction(to) + 90;
        double half = thickness / 2;
        return shape(
                fill,
                from.polar(-half, across),
                to.polar(-half, across),
                to.polar(half, across),
                from.polar(half, across));
    }

    public Drawing circle(Fill fill, Point centre, double radius) {
        return circle(Pen.OUTLINE, fill, centre, radius);
    }

    public Drawing circle(Pen pen, Fill fill, Point centre, double radius) {
        return shape(pen, fill, arcPoints(centre, radius, 0, 360));
    }

    public Drawing arc(Pen pen, Point centre, double radius, double fromDegrees, double toDegrees) {
        return line(pen, arcPoints(centre, radius, fromDegrees, toDegrees));
    }

    public Drawing arrow(Pen pen, Point tail, Point tip) {
        double back = tip.direction(tail);
        double head = Math.min(pen.width > 1 ? 10 : 6, tail.distance(tip));
        line(pen, tail, tip.polar(head, back));
        boolean accent = pen == Pen.ACCENT || pen == Pen.ACCENT_THIN;
        return shape(
                accent ? Pen.ACCENT_THIN : Pen.THIN,
                accent ? Fill.ACCENT : Fill.INK,
                List.of(tip, tip.polar(head, back - 15), tip.polar(head, back + 15)));
    }

    /** Text on this side of the point, or on the nearest side that is free. Empty text draws nothing. */
    public Drawing label(String text, Point point, Side side) {
        return label(new Places(
                List.of(new Placement(Label.beside(text, point, side, 3))), () -> around(text, point, side)));
    }

    private static List<Placement> around(String text, Point point, Side side) {
        var places = new ArrayList<Placement>();
        List<Side> sides = Stream.of(Side.values())
                .filter(other -> other != Side.CENTRE || side == Side.CENTRE)
                .sorted(Comparator.comparingDouble(side::distance))
                .toList();
        for (int turn = 0; turn <= 1; turn++) {
            for (Side other : sides) {
                for (double gap : turn == 0 ? List.of(3.0, 7.0) : List.of(12.0, 18.0)) {
                    places.add(new Placement(Label.beside(text, point, other, gap)));
                }
            }
        }
        return places;
    }

    /** Text that runs along a line, over its middle or as near to that as is free. */
    public Drawing along(String text, Point from, Point to) {
        double direction = from.direction(to);
        if (direction > 90.001 || direction < -89.999) {
            return along(text, to, from);
        }
        var places = new ArrayList<Placement>();
        for (double lift : List.of(Label.HEIGHT / 2 + 2, -Label.HEIGHT / 2 - 2)) {
            for (double share : List.of(0.5, 0.6, 0.4, 0.7, 0.3)) {
                Point centre = from.toward(to, share).polar(lift, direction + 90);
                places.add(new Placement(new Label(text, centre, direction)));
            }
        }
        return label(places);
    }

    /** Puts a picture under everything, from the origin up and to the right. {@link #place} does not copy it. */
    public Drawing over(Raster picture, double width, double height) {
        backdrop = Optional.of(new Svg.Backdrop(picture, width, height));
        return shape(
                Pen.BLANK,
                Fill.NONE,
                List.of(new Point(0, 0), new Point(width, 0), new Point(width, height), new Point(0, height)));
    }

    /** Text on a white patch, which a picture cannot make illegible: at the point, or just above or below it. */
    public Drawing plate(String text, Point centre) {
        return label(Stream.of(0, 1, -1, 2, -2)
                .map(row -> new Label(text, centre.shift(0, row * (Label.HEIGHT + 1)), 0))
                .map(label -> new Placement(label, new Stroke(label.box().points(), true, Pen.BLANK, Fill.PAPER)))
                .toList());
    }

    Drawing label(List<Placement> places) {
        return label(new Places(places));
    }

    Drawing label(Places places) {
        if (!places.nearer().get(0).label().markup().isEmpty()) {
            labels.add(places);
        }
        return this;
    }

    /** Copies another drawing here, with its origin at the point. */
    public Drawing place(Drawing other, Point origin) {
        return place(other, origin, 0);
    }

    /** The same, turned about its origin. Labels stay as they were written, so dimension the result instead. */
    public Drawing place(Drawing other, Point origin, double degrees) {
        UnaryOperator<Point> move = point -> point.turned(degrees).shift(origin.x(), origin.y());
        other.strokes.forEach(stroke -> strokes.add(stroke.moved(move)));
        other.labels.forEach(places -> labels.add(places.moved(move)));
        return this;
    }

    /** Copies another drawing under this one, with the same x = 0. */
    public Drawing below(Drawing other, double gap) {
        return place(
                other, new Point(0, bounds().bottom() - gap - other.bounds().top()));
    }

    /** Copies another drawing to the right of this one, with the same y = 0. */
    public Drawing beside(Drawing other, double gap) {
        return place(other, new Point(bounds().right() + gap - other.bounds().left(), 0));
    }

    /** The page prints the caption under the drawing. */
    public Drawing captioned(String text) {
        caption = text;
        return this;
    }

    public String caption() {
        return caption;
    }

    public Bounds bounds() {
        return layout().bounds();
    }

    /** The labels that found no free place: each lies on another label or under a line. Empty in a good drawing. */
    public List<String> collisions() {
        return List.copyOf(layout().collisions);
    }

    public Html svg() {
        return Svg.of(layout(), caption, backdrop);
    }

    SettledDrawing layout() {
        return new SettledDrawing(strokes, labels);
    }

    static List<Point> arcPoints(Point centre, double radius, double from, double to) {
        int steps = (int) Math.max(4, Math.ceil(Math.abs(to - from) / 360 * (radius < 6 ? 16 : CIRCLE_POINTS)));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> centre.polar(radius, from + (to - from) * i / steps))
                .toList();
    }
}
