package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.calc.Question;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/**
 * A student's answers laid against the questions of a task.
 *
 * @param warnings about keys that were unknown or written twice
 * @param units of the amounts that were written with one
 */
public record AnswerForm(Map<String, Reading> readings, List<Text> warnings, Map<String, OwnUnit> units) {
    public AnswerForm(Map<String, Reading> readings, List<Text> warnings) {
        this(readings, warnings, Map.of());
    }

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
        var units = new HashMap<String, OwnUnit>();
        for (Question question : questions) {
            Found answer = found.get(question.key());
            if (answer != null && answer.reading() instanceof Reading.Amount) {
                OwnUnit.of(answer.entry().typed(), question.anyUnit())
                        .ifPresent(unit -> units.put(question.key(), unit));
            }
        }
        return new AnswerForm(readings, ReadingMessages.few(warnings), units);
    }

    public boolean hasWeights() {
        return units.values().stream().anyMatch(OwnUnit::byWeight);
    }

    /** The same answers from a student for whom a kilogram weighs 10 N. */
    public AnswerForm withRoundGravity() {
        var amounts = new HashMap<>(readings);
        var rounded = new HashMap<String, OwnUnit>();
        units.forEach((key, unit) -> {
            OwnUnit round = unit.withRoundGravity();
            rounded.put(key, round);
            if (unit.byWeight() && reading(key) instanceof Reading.Amount amount) {
                amounts.put(key, new Reading.Amount(Numbers.tidy(amount.number() * round.size() / unit.size())));
            }
        });
        return new AnswerForm(amounts, warnings, rounded);
    }

    public Reading reading(String key) {
        return readings.getOrDefault(key, new Reading.Missing());
    }

    private static Found choose(String key, Found first, Found second, List<Text> warnings) {
        boolean firstBlank = first.reading() instanceof Reading.Missing;
        if (firstBlank || second.reading() instanceof Reading.Missing) {
            warnings.add(ReadingMessages.that("key.twice", key));
            return firstBlank ? second : first;
        }
        boolean keepFirst =
                first.entry().key().equals(key) && !second.entry().key().equals(key);
        Found kept = keepFirst ? first : second;
        Found dropped = keepFirst ? second : first;
        warnings.add(
                kept.reading().equals(dropped.reading())
                        ? ReadingMessages.that("key.twice", key)
                        : ReadingMessages.that("key.conflict", key, shown(kept), shown(dropped)));
        return kept;
    }

    private static String shown(Found answer) {
        return ReadingMessages.quote(answer.entry().key()) + ": "
                + AnswerReader.shown(answer.entry().typed());
    }
}
