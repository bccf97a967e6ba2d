package vrubka.solver.types.joints;

import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import vrubka.solver.calc.Exhibit;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Numbers;

/** The readings of two dial gauges at loads of 0, 1… 10 kN, and the mean slip of the joint that they show, in mm. */
public record SlipCurve(List<Double> first, List<Double> second) implements Exhibit {
    public static final int STAGES = 11;

    /** From this load on the slack is taken up and the curve is straight. */
    public static final int FIRST_STRAIGHT = 3;

    private static final Mistake NOT_FROM_ZERO = new Mistake("readings-not-from-zero");

    /** A gauge may be mounted to count up or down. */
    public double slip(int stage) {
        return Numbers.tidy(
                (Math.abs(first.get(stage) - first.get(0)) + Math.abs(second.get(stage) - second.get(0))) / 2);
    }

    /** Read off the measured curve; beyond its ends, along the end segment. */
    Expr slipAt(Expr load) {
        int stage = (int) Math.max(0, Math.min(STAGES - 2, Math.floor(load.valueIn(KN))));
        return point(stage)
                .plus(point(stage + 1).minus(point(stage)).times(load.in(KN).minus(stage)));
    }

    /** The mean of the straight part. */
    Expr meanSlip() {
        return IntStream.range(FIRST_STRAIGHT, STAGES)
                .mapToObj(this::point)
                .reduce(Expr::plus)
                .orElseThrow()
                .over(STAGES - FIRST_STRAIGHT);
    }

    /** The load at the middle of the straight part, kN. */
    static double meanLoad() {
        return (FIRST_STRAIGHT + STAGES - 1) / 2.0;
    }

    /** The least-squares slope of the straight part, per kN. Stages pair off about the middle. */
    Expr slope() {
        var terms = new ArrayList<Expr>();
        double squares = 0;
        for (int high = STAGES - 1, low = FIRST_STRAIGHT; low < high; high--, low++) {
            double arm = high - meanLoad();
            terms.add(point(high).minus(point(low)).times(arm));
            squares += 2 * arm * arm;
        }
        return terms.stream().reduce(Expr::plus).orElseThrow().over(squares);
    }

    private Expr point(int stage) {
        return MM.of(slip(stage)).mistake(NOT_FROM_ZERO, MM.of((first.get(stage) + second.get(stage)) / 2));
    }
}
