package vrubka.generator.ranges;

import static vrubka.solver.expr.Unit.M;

import vrubka.generator.draw.Draw;

/** The data that both kinds of beam in table 4.1 have. */
final class PitchedBeams {
    private PitchedBeams() {}

    /** Draws the roof, and gives the span in mm. */
    static double roof(Draw draw, double... slopes) {
        double span = draw.range("l", 12, 21, 0.5);
        draw.range("spacing", 4, 6, 0.1);
        draw.oneOf("slope", slopes);
        double dead = draw.range("g_n", 0.4, 0.9, 0.01);
        draw.range("g", 1.12 * dead, 1.3 * dead, 0.01);
        draw.snow();
        return M.toBase(span);
    }
}
