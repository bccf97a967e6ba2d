package vrubka.templates.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import vrubka.templates.typeset.Run;

/** A line of text about its centre, turned by an angle. Its box is estimated, a little large, for DejaVu Sans. */
record Label(String markup, Point centre, double angle, double width) {
    static final double SIZE = 12;
    static final double SCRIPT_SIZE = 9;
    static final double HEIGHT = 15;

    Label(String markup, Point centre, double angle) {
        this(markup, centre, angle, widthOf(markup));
    }

    static Label beside(String markup, Point point, Side side, double gap) {
        double width = widthOf(markup);
        return new Label(markup, point.shift(side.dx * (width / 2 + gap), side.dy * (HEIGHT / 2 + gap)), 0, width);
    }

    static double widthOf(String markup) {
        double width = 0;
        for (Run run : Run.parse(markup)) {
            int hundredths = 0;
            for (int i = 0; i < run.text().length(); i++) {
                hundredths += advance(run.text().charAt(i));
            }
            width += hundredths / 100.0 * (run.level() == Run.Level.BASE ? SIZE : SCRIPT_SIZE);
        }
        return width + 2;
    }

    Label moved(UnaryOperator<Point> move) {
        return new Label(markup, move.apply(centre), angle, width);
    }

    Stroke box() {
        double x = width / 2;
        double y = HEIGHT / 2;
        List<Point> corners = List.of(new Point(-x, -y), new Point(x, -y), new Point(x, y), new Point(-x, y));
        return new Stroke(corners, true, Pen.THIN, Fill.NONE)
                .moved(corner -> corner.turned(angle).shift(centre.x(), centre.y()));
    }

    boolean overlaps(Label other) {
        boolean near = centre.distance(other.centre) < (width + other.width) / 2 + HEIGHT;
        return near && (crossedBy(other.box()) || other.crossedBy(box()));
    }

    boolean crossedBy(Stroke stroke) {
        var box = new Rectangle2D.Double(-width / 2, -HEIGHT / 2, width, HEIGHT);
        Stroke local =
                stroke.moved(point -> point.shift(-centre.x(), -centre.y()).turned(-angle));
        return IntStream.range(0, local.edges())
                .anyMatch(i -> box.intersectsLine(
                        local.points().get(i).x(),
                        local.points().get(i).y(),
                        local.end(i).x(),
                        local.end(i).y()));
    }

    /** In hundredths of the size of the type. */
    private static int advance(char letter) {
        if (" \u00a0\u202f.,:;·/|ijlI'".indexOf(letter) >= 0) {
            return 33;
        }
        if ("()ftr-²³⁴°".indexOf(letter) >= 0) {
            return 45;
        }
        if ("mwMWжшщюфыЖШЩЮФМЫ%—…=+−×<>≤≥".indexOf(letter) >= 0) {
            return Character.isLetter(letter) || letter == '%' || letter == '—' ? 100 : 84;
        }
        return Character.isUpperCase(letter) || letter == 'м' ? 77 : 64;
    }
}
