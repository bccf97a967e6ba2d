package vrubka.templates.drawing;

import java.util.List;

/** An upright box on the paper. */
public record Bounds(double left, double bottom, double right, double top) {
    static Bounds around(List<Point> points) {
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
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
