package vrubka.solver.calc;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;

/**
 * The part of a task that waits for a student's own measurements. They are handed in with the answers, under the keys
 * that they would have among the data, and the task is then solved with them.
 *
 * @param results the steps that are asked once the readings are in
 */
public record Experiment(List<Measurement> readings, List<Measurement> results) implements Exhibit {
    List<Question> questions() {
        return Stream.concat(
                        readings.stream().map(reading -> reading.asQuestion(Question.Kind.READING)),
                        results.stream().map(result -> result.asQuestion(Question.Kind.STEP)))
                .toList();
    }

    /**
     * Something to write down.
     *
     * @param count how many numbers: more than one is a series
     */
    public record Measurement(String key, Unit unit, int count) {
        public Measurement(String key, Unit unit) {
            this(key, unit, 1);
        }

        private Question asQuestion(Question.Kind kind) {
            Value unknown = count == 1
                    ? new Value.Amount(Double.NaN)
                    : new Value.Series(Collections.nCopies(count, Double.NaN));
            return new Question(key, kind, unit, Accuracy.USUAL, unknown);
        }
    }
}
