package vrubka.solver.calc;

import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;

/**
 * Something that a student hands in, with the answer to it.
 *
 * @param answer a {@link Value.Flag} for the verdict and a {@link Value.Amount} in {@code unit} otherwise; not a number
 *     while it waits for an {@link Experiment}
 */
public record Question(String key, Kind kind, Unit unit, Accuracy accuracy, Value answer) {
    /** The key of the verdict. */
    public static final String HOLDS = "holds";

    /** What is asked for. */
    public enum Kind {
        /** A student's own measurement: handed in, but not marked. */
        READING,
        CHOICE,
        STEP,
        VERDICT
    }

    /** The answer to a choice or a step. */
    public double number() {
        return ((Value.Amount) answer).number();
    }
}
