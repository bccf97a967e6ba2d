package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.calc.Question;
import vrubka.solver.text.Text;

/**
 * A student's answers laid against the questions of a task.
 *
 * @param warnings about keys that were unknown or written twice
 */
public record AnswerForm(Map<String, Reading> readings, List<Text> warnings) {

    /** An answer, and the entry that it was read from. */
    private record Found(Answers.Entry entry, Reading reading) {}

    /**
     * Of several answers to one step, a blank never counts, an exact key goes before a forgiven one, and otherwise the
     * last counts. A warning shows both.
     */
    public static AnswerForm read(List<Question> questions, Answers answers) {
        var keys = new StepKeys(questions, answers);
        var found = new HashMap<String, Found>();
        var warnings = new ArrayList<Text>();
        for (Answers.Entry entry : answers.entries()) {
            Optional<Question> question = keys.match(entry.key(), warnings);
            if (question.isPresent()) {
                String key = question.get().key();
                var answer = new Found(entry, AnswerReader.read(entry.typed(), question.get()));
                found.merge(key, answer, (first, second) -> choose(key, first, second, warnings));
            }
        }
        var readings = new HashMap<String, Reading>();
        found.forEach((key, answer) -> readings.put(key, answer.reading()));
        return new AnswerForm(readings, Say.few(warnings));
    }

    public Reading reading(String key) {
        return readings.getOrDefault(key, new Reading.Missing());
    }

    private static Found choose(String key, Found first, Found second, List<Text> warnings) {
        boolean firstBlank = first.reading() instanceof Reading.Missing;
        if (firstBlank || second.reading() instanceof Reading.Missing) {
            warnings.add(Say.that("key.twice", key));
            return firstBlank ? second : first;
        }
        boolean keepFirst =
                first.entry().key().equals(key) && !second.entry().key().equals(key);
        Found kept = keepFirst ? first : second;
        Found dropped = keepFirst ? second : first;
        warnings.add(
                kept.reading().equals(dropped.reading())
                        ? Say.that("key.twice", key)
                        : Say.that("key.conflict", key, shown(kept), shown(dropped)));
        return kept;
    }

    private static String shown(Found answer) {
        return Say.quote(answer.entry().key()) + ": "
                + AnswerReader.shown(answer.entry().typed());
    }
}
