package vrubka.solver.calc;

import java.util.List;
import vrubka.solver.expr.Unit;

/**
 * The part of a task that waits for a student's own measurements. They are handed in with the answers, under the keys
 * that they would have among the data, and the task is then solved with them.
 *
 * @param results the steps that are asked once the readings are in
 */
public record Experiment(List<Measurement> readings, List<Measurement> results) implements Exhibit {
    /**
     * Something to write down.
     *
     * @param count how many numbers: more than one is a series
     */
    public record Measurement(String key, Unit unit, int count) {
        public Measurement(String key, Unit unit) {
            this(key, unit, 1);
        }
    }
}
