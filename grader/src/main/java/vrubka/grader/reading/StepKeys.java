package vrubka.grader.reading;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import vrubka.solver.calc.Question;
import vrubka.solver.text.Text;

/** Finds the question that a key in a student's answers stands for. */
final class StepKeys {
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> answeredExactly = new HashSet<>();

    StepKeys(List<Question> asked, Answers answers) {
        asked.forEach(question -> questions.put(question.key(), question));
        for (Answers.Entry entry : answers.entries()) {
            if (!(entry.typed() instanceof Typed.Blank
                    || (entry.typed() instanceof Typed.Written written
                            && written.text().isBlank()))) {
                answeredExactly.add(entry.key());
            }
        }
    }

    /** The question, or else a warning added to the list. Letter case is given up last: q and Q can both be steps. */
    Optional<Question> match(String key, List<Text> warnings) {
        if (questions.containsKey(key)) {
            return Optional.of(questions.get(key));
        }
        List<String> alike = alike(key, KeySpelling::shape);
        if (alike.isEmpty()) {
            alike = alike(key, KeySpelling::loose);
        }
        List<String> open = alike.size() == 1
                ? alike
                : alike.stream().filter(step -> !answeredExactly.contains(step)).toList();
        if (open.size() == 1) {
            return Optional.ofNullable(questions.get(open.get(0)));
        }
        warnings.add(
                alike.isEmpty()
                        ? ReadingMessages.unknownKey(key, List.copyOf(questions.keySet()))
                        : ReadingMessages.that("key.ambiguous", ReadingMessages.quote(key), alike));
        return Optional.empty();
    }

    private List<String> alike(String key, UnaryOperator<String> fold) {
        String folded = fold.apply(key);
        return questions.keySet().stream()
                .filter(step -> fold.apply(step).equals(folded))
                .toList();
    }
}
