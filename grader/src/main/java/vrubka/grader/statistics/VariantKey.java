package vrubka.grader.statistics;

import java.util.Map;
import java.util.stream.Collectors;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/** The right numbers of one variant by step. Counts and sizes are left out: too many variants share them. */
public record VariantKey(Task task, Map<String, Double> numbers) {
    public VariantKey {
        numbers = Map.copyOf(numbers);
    }

    public static VariantKey of(Worksheet solved) {
        return new VariantKey(
                solved.task(),
                solved.questions().stream()
                        .filter(VariantKey::tells)
                        .collect(Collectors.toMap(Question::key, Question::number)));
    }

    static boolean tells(Question question) {
        return question.kind() == Question.Kind.STEP
                && question.accuracy().kind() != Accuracy.Kind.EXACT
                && Double.isFinite(question.number());
    }
}
