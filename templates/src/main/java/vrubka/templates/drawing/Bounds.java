package vrubka.templates.drawing;

import java.util.List;

/** An upright box on the paper. */
public record Bounds(double left, double bottom, double right, double top) {
    static Bounds around(List<Point> points) {
        double left = Double.POSITIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            left = Math.min(left, point.x());
            bottom = Math.min(bottom, point.y());
            right = Math.max(right, point.x());
            top = Math.max(top, point.y());
        }
        return new Bounds(left, bottom, right, top);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    boolean meets(Bounds other) {
        return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
    }
}
