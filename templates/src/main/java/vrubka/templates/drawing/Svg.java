package vrubka.templates.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import vrubka.templates.typeset.Html;
import vrubka.templates.typeset.Run;

/** Writes a drawing as SVG that needs no style sheet and has no ids. Drawings are most of a sheet, so bytes count. */
final class Svg {
    private static final double MARGIN = 4;
    private static final double BASELINE = 3.6;

    /** A path names only what differs from this. */
    private static final Pen USUAL = Pen.THIN;

    private final StringBuilder out = new StringBuilder(8192);
    private final Bounds bounds;

    private Svg(Bounds bounds) {
        this.bounds = bounds;
    }

    record Backdrop(Raster picture, double width, double height) {}

    /** What strokes must share to be one path. Filled shapes that turn opposite ways would cut holes in each other. */
    private record Look(Pen pen, Fill fill, boolean clockwise) {
        static Look of(Stroke stroke) {
            return new Look(stroke.pen(), stroke.fill(), stroke.fill() != Fill.NONE && stroke.clockwise());
        }
    }

    static Html of(SettledDrawing layout, String caption, Optional<Backdrop> backdrop) {
        var svg = new Svg(layout.bounds());
        svg.open(caption);
        backdrop.ifPresent(svg::image);
        svg.paths(layout.strokes);
        svg.labels(layout.labels);
        return new Html(svg.out.append("</svg>").toString());
    }

    private void open(String caption) {
        long width = Math.round(bounds.width() + 2 * MARGIN);
        long height = Math.round(bounds.height() + 2 * MARGIN);
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height +
                // With no caption to stand for it, a screen reader is left to read its labels.
                (caption.isBlank() ? "" : "\" role=\"img\" aria-label=\"" + Html.escape(Run.plain(caption)))
                + "\" stroke-linejoin=\"round\" font-family=\"DejaVu Sans, Verdana, sans-serif\">");
    }

    private void image(Backdrop backdrop) {
        out.append("<image");
        translate(new Point(0, backdrop.height));
        out.append('"');
        attribute("width", tenths(backdrop.width));
        attribute("height", tenths(backdrop.height));
        out.append(" href=\"").append(Html.escape(backdrop.picture.address())).append("\"/>");
    }

    /** Strokes of one colour look the same in any order, so each run of them takes one path for each look. */
    private void paths(List<Stroke> strokes) {
        out.append("<g fill=\"none\" stroke=\"" + USUAL.colour + "\"");
        attribute("stroke-width", tenths(USUAL.width));
        out.append('>');
        var run = new LinkedHashMap<Look, PathOutline>();
        for (int i = 0; i < strokes.size(); i++) {
            Stroke stroke = strokes.get(i);
            if (i > 0 && !ofOneColour(strokes.get(i - 1), stroke)) {
                run.forEach(this::path);
                run.clear();
            }
            trace(stroke, run.computeIfAbsent(Look.of(stroke), look -> new PathOutline()));
        }
        run.forEach(this::path);
        out.append("</g>");
    }

    private static boolean ofOneColour(Stroke one, Stroke other) {
        return one.pen().colour.equals(other.pen().colour) && isPlain(one) && isPlain(other);
    }

    private static boolean isPlain(Stroke stroke) {
        return stroke.fill() == Fill.NONE || stroke.fill().colour.equals(stroke.pen().colour);
    }

    private void trace(Stroke stroke, PathOutline outline) {
        List<Point> points = stroke.points();
        for (int i = 0; i < points.size(); i++) {
            if (i == 0) {
                outline.moveTo(x(points.get(i)), y(points.get(i)));
            } else {
                outline.lineTo(x(points.get(i)), y(points.get(i)));
            }
        }
        if (stroke.closed()) {
            outline.close();
        }
    }

    private void path(Look look, PathOutline outline) {
        Pen pen = look.pen();
        out.append("<path d=\"").append(outline.data()).append('"');
        if (look.fill() != Fill.NONE) {
            out.append(" fill=\"").append(look.fill().colour).append('"');
        }
        if (!pen.colour.equals(USUAL.colour)) {
            out.append(" stroke=\"").append(pen.colour).append('"');
        }
        if (pen.width != USUAL.width) {
            attribute("stroke-width", tenths(pen.width));
        }
        if (!pen.dashes.isEmpty()) {
            out.append(" stroke-dasharray=\"").append(pen.dashes).append('"');
        }
        out.append("/>");
    }

    private void labels(List<Label> labels) {
        out.append("<g text-anchor=\"middle\"");
        attribute("font-size", tenths(Label.SIZE));
        out.append('>');
        labels.forEach(this::text);
        out.append("</g>");
    }

    /** The only place where a drawing's text is written. */
    private void text(Label label) {
        out.append("<text");
        long turn = tenths(-label.angle());
        if (turn == 0) {
            attribute("x", x(label.centre()));
            attribute("y", y(label.centre()) + tenths(BASELINE));
        } else {
            attribute("y", tenths(BASELINE));
            translate(label.centre());
            PathOutline.append(out.append(" rotate("), turn);
            out.append(")\"");
        }
        out.append('>');
        double level = 0;
        for (Run run : Run.parse(label.markup())) {
            double drop = switch (run.level()) {
                case BASE -> 0;
                case SUB -> 2.5;
                case SUPER -> -4;
            };
            if (drop == 0 && level == 0) {
                out.append(Html.escape(run.text()));
                continue;
            }
            out.append("<tspan");
            attribute("dy", tenths(drop - level));
            if (run.level() != Run.Level.BASE) {
                attribute("font-size", tenths(Label.SCRIPT_SIZE));
            }
            out.append('>').append(Html.escape(run.text())).append("</tspan>");
            level = drop;
        }
        out.append("</text>");
    }

    /** Leaves the attribute open. */
    private void translate(Point point) {
        PathOutline.append(out.append(" transform=\"translate("), x(point));
        PathOutline.append(out.append(' '), y(point));
        out.append(')');
    }

    private void attribute(String name, long tenths) {
        PathOutline.append(out.append(' ').append(name).append("=\""), tenths);
        out.append('"');
    }

    private long x(Point point) {
        return tenths(point.x() - bounds.left() + MARGIN);
    }

    private long y(Point point) {
        return tenths(bounds.top() - point.y() + MARGIN);
    }

    private static long tenths(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("A drawing has a point at " + value);
        }
        return Math.round(value * 10);
    }
}
