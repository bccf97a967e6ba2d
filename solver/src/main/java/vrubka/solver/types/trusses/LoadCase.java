package vrubka.solver.types.trusses;

import java.util.List;

/**
 * The dead load with one way in which snow may lie. The mirror images are left out: they load the mirror members alike.
 *
 * @param number as the drawings and tables call it
 * @param left μ on the left slope
 * @param right μ on the right slope
 */
public record LoadCase(int number, double left, double right) {
    static final int UNEVEN = 2;

    /** μ on the slope that the wind heaps snow on; the other loses as much. */
    static final double HEAVY = 1.25;

    /** Even snow, uneven snow and, if asked, snow on one slope alone. */
    public static List<LoadCase> all(boolean withOneSlopeBare) {
        return all(2 - HEAVY, HEAVY, withOneSlopeBare);
    }

    static List<LoadCase> all(double light, double heavy, boolean withOneSlopeBare) {
        return List.of(new LoadCase(1, 1, 1), new LoadCase(UNEVEN, light, heavy), new LoadCase(3, 0, 1))
                .subList(0, withOneSlopeBare ? 3 : 2);
    }
}
