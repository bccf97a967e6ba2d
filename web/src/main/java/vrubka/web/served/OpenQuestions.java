package vrubka.web.served;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;

/**
 * Keeps back whatever would show a multiple-choice question's right option before the results are released. A number
 * cannot be found by trying, but one option of four can.
 */
public final class OpenQuestions {
    private static final Bundle MESSAGES = new Bundle("selections");

    private OpenQuestions() {}

    public static boolean in(Worksheet sheet) {
        return !sheet.all(Line.Selection.class).isEmpty();
    }

    /** Adds up the tasks that have steps, each scored by those alone. */
    static WorkMark total(List<TaskMark> marks, MarkingRules rules) {
        List<TaskMark> tasks = Scoring.total(marks, Rulings.NONE, rules).tasks();
        WorkMark marked = Scoring.total(
                tasks.stream().filter(task -> !task.steps().isEmpty()).toList(), Rulings.NONE, rules);
        return new WorkMark(tasks, marked.score(), marked.mark());
    }

    /** The same variant with no questions drawn, since practice shows solutions and its questions are the class's. */
    static Task undrawn(Worksheet sheet) {
        var data = new LinkedHashMap<>(sheet.task().given().values());
        sheet.all(Line.Unlisted.class).forEach(order -> data.remove(order.key()));
        return sheet.task().withGiven(new Given(data));
    }

    /** The marks of everything else. A task of questions alone is left with no steps. */
    static TaskMark leftOut(TaskMark task) {
        List<StepMark> others = task.steps().stream()
                .filter(step -> step.question().kind() != Question.Kind.SELECTION)
                .toList();
        var warnings = new ArrayList<>(task.warnings());
        if (in(task.worked())) {
            warnings.add(MESSAGES.message("not-checked"));
        }
        return new TaskMark(task.worked(), others, task.score(), task.errors(), task.mark(), warnings);
    }
}
