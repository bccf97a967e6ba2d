package vrubka.templates.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A line through points, or the closed shape that they bound. */
record Stroke(List<Point> points, boolean closed, Pen pen, Fill fill) {
    static Stroke line(Pen pen, Point... points) {
        return new Stroke(List.of(points), false, pen, Fill.NONE);
    }

    Stroke moved(UnaryOperator<Point> move) {
        var moved = new ArrayList<Point>(points.size());
        for (int i = 0; i < points.size(); i++) {
            moved.add(move.apply(points.get(i)));
        }
        return new Stroke(moved, closed, pen, fill);
    }

    boolean clockwise() {
        double area = 0;
        for (int i = 0; i < points.size(); i++) {
            area += points.get(i).x() * end(i).y() - end(i).x() * points.get(i).y();
        }
        return area < 0;
    }

    int edges() {
        return closed ? points.size() : points.size() - 1;
    }

    Point end(int edge) {
        return points.get((edge + 1) % points.size());
    }

    Path2D area() {
        var area = new Path2D.Double();
        area.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> area.lineTo(point.x(), point.y()));
        area.closePath();
        return area;
    }
}
