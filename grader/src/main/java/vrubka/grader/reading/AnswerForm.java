package vrubka.grader.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vrubka.solver.calc.Question;
import vrubka.solver.text.Text;

/**
 * A student's answers laid against the questions of a task.
 *
 * @param warnings about keys that were unknown or written twice
 */
public record AnswerForm(Map<String, Reading> readings, List<Text> warnings) {

    public static AnswerForm read(List<Question> questions, Answers answers) {
        var readings = new HashMap<String, Reading>();
        for (Question question : questions) {
            for (Answers.Entry entry : answers.entries()) {
                boolean verdict = question.kind() == Question.Kind.VERDICT;
                if (entry.key().equals(question.key())) {
                    if (entry.typed() instanceof Typed.Bare bare && !verdict && Double.isFinite(bare.number())) {
                        readings.put(question.key(), new Reading.Amount(bare.number()));
                    } else if (entry.typed() instanceof Typed.Flag flag && verdict) {
                        readings.put(question.key(), new Reading.Verdict(flag.set()));
                    }
                }
            }
        }
        return new AnswerForm(readings, List.of());
    }

    public Reading reading(String key) {
        return readings.getOrDefault(key, new Reading.Missing());
    }
}
