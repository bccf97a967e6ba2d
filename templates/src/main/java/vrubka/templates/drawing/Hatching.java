package vrubka.templates.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Hatches a shape with real lines cut to its outline, so that a page of drawings needs no patterns and no ids. */
final class Hatching {
    private static final double SPACING = 5;

    private Hatching() {}

    static List<Stroke> of(Stroke shape) {
        List<List<Point>> lines = switch (shape.fill()) {
            case HATCHED -> parallel(shape, 45);
            case DIAGRAM -> parallel(shape, 90);
            case END_GRAIN -> rings(shape);
            default -> List.of();
        };
        if (lines.isEmpty()) {
            return List.of();
        }
        Path2D area = shape.area();
        return lines.stream().flatMap(line -> clip(line, shape, area).stream()).toList();
    }

    private static List<List<Point>> parallel(Stroke shape, double angle) {
        Bounds box = Bounds.around(shape.moved(point -> point.turned(-angle)).points());
        var lines = new ArrayList<List<Point>>();
        for (double y = box.bottom() + SPACING / 2; y < box.top(); y += SPACING) {
            lines.add(List.of(new Point(box.left() - 1, y).turned(angle), new Point(box.right() + 1, y).turned(angle)));
        }
        return lines;
    }

    /** A log has its pith in the middle; a sawn piece is cut from beside it. */
    private static List<List<Point>> rings(Stroke shape) {
        Bounds box = Bounds.around(shape.points());
        boolean log = shape.points().size() >= Drawing.CIRCLE_POINTS;
        Point pith = log ? box.centre() : new Point(box.left() - 4, box.bottom() - 4);
        double reach = shape.points().stream().mapToDouble(pith::distance).max().orElse(0);
        double spacing = Math.max(7, reach / 12);
        var lines = new ArrayList<List<Point>>();
        for (double radius = spacing; radius < reach - 1; radius += spacing) {
            lines.add(Drawing.arcPoints(pith, radius, 0, log ? 360 : 90));
        }
        return lines;
    }

    private static List<Stroke> clip(List<Point> line, Stroke shape, Path2D area) {
        var runs = new ArrayList<List<Point>>();
        boolean wasInside = false;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double start = 0;
            for (double end : crossings(from, to, shape)) {
                Point middle = from.toward(to, (start + end) / 2);
                boolean inside = area.contains(middle.x(), middle.y());
                if (inside && !wasInside) {
                    runs.add(new ArrayList<>(List.of(from.toward(to, start))));
                }
                if (inside) {
                    runs.get(runs.size() - 1).add(from.toward(to, end));
                }
                wasInside = inside;
                start = end;
            }
        }
        return runs.stream()
                .map(run -> new Stroke(run, false, Pen.FAINT, Fill.NONE))
                .toList();
    }

    /** The shares of the way at which a segment crosses the outline, and its end. */
    private static Set<Double> crossings(Point from, Point to, Stroke shape) {
        var shares = new TreeSet<Double>();
        shares.add(1.0);
        for (int edge = 0; edge < shape.edges(); edge++) {
            Point a = shape.points().get(edge);
            Point b = shape.end(edge);
            double before = side(a, b, from);
            double after = side(a, b, to);
            if (before * after < 0 && side(from, to, a) * side(from, to, b) <= 0) {
                shares.add(before / (before - after));
            }
        }
        return shares;
    }

    private static double side(Point from, Point to, Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }
}
