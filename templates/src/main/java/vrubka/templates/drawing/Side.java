package vrubka.templates.drawing;

import java.util.List;

/** Where a label stands to its point. */
public enum Side {
    CENTRE(0, 0),
    ABOVE(0, 1),
    BELOW(0, -1),
    RIGHT(1, 0),
    LEFT(-1, 0),
    ABOVE_RIGHT(1, 1),
    ABOVE_LEFT(-1, 1),
    BELOW_RIGHT(1, -1),
    BELOW_LEFT(-1, -1);

    final int dx;
    final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    static Side facing(double degrees) {
        List<Side> compass = List.of(RIGHT, ABOVE_RIGHT, ABOVE, ABOVE_LEFT, LEFT, BELOW_LEFT, BELOW, BELOW_RIGHT);
        return compass.get(Math.floorMod(Math.round(degrees / 45), 8));
    }

    double distance(Side other) {
        return Math.abs(dx - other.dx) + Math.abs(dy - other.dy);
    }
}
