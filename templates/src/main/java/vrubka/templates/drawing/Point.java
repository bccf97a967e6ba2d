package vrubka.templates.drawing;

/** A place on the paper, in CSS pixels with y upwards. Angles are in degrees, anticlockwise from the x axis. */
public record Point(double x, double y) {
    public static Point at(double x, double y) {
        return new Point(x, y);
    }

    public Point shift(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point so far from this one in the direction. */
    public Point polar(double distance, double degrees) {
        double angle = Math.toRadians(degrees);
        return shift(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    /** The point at this share of the way to the other. */
    public Point toward(Point other, double share) {
        return shift((other.x - x) * share, (other.y - y) * share);
    }

    public double distance(Point other) {
        return StrictMath.hypot(other.x - x, other.y - y);
    }

    public double direction(Point other) {
        return Math.toDegrees(StrictMath.atan2(other.y - y, other.x - x));
    }

    /** Turned about the origin. */
    public Point turned(double degrees) {
        return degrees == 0 ? this : new Point(0, 0).polar(x, degrees).polar(y, degrees + 90);
    }
}
