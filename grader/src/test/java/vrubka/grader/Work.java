package vrubka.grader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Answers;
import vrubka.solver.expr.Mistake;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;

/** Writes tasks and answers briefly: {@code "b=100 species=fir holds=true"}. */
final class Work {
    private Work() {}

    static Task task(String type, String given) {
        return new Task("t", type, Given.of(pairs(given)));
    }

    static TaskMark mark(Task task, String answers) {
        return mark(task, answers, MarkingRules.DEFAULT);
    }

    static TaskMark mark(Task task, String answers, MarkingRules rules) {
        return new Grader(rules).mark(task, Answers.of(pairs(answers)));
    }

    static List<String> mistakes(StepMark step) {
        return step.mistakes().stream().map(Mistake::id).toList();
    }

    private static Map<String, Object> pairs(String text) {
        var pairs = new LinkedHashMap<String, Object>();
        for (String pair : text.split(" ", -1)) {
            String[] sides = pair.split("=", 2);
            String value = sides[1];
            pairs.put(
                    sides[0],
                    value.matches("-?[0-9.e]+")
                            ? (Object) Double.parseDouble(value)
                            : value.matches("true|false") ? (Object) Boolean.parseBoolean(value) : value);
        }
        return pairs;
    }
}
