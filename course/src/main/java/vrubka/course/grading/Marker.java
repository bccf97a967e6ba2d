package vrubka.course.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.course.store.Received;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.TaskMarker;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Answers;
import vrubka.solver.TypeList;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/** Marks one student's hand-ins. Most repeat each other's answers to a task, which are then marked once. */
final class Marker {
    private record Attempt(int task, Answers answers) {}

    private final Map<Attempt, TaskMark> marked = new HashMap<>();
    private final List<Worksheet> references;
    private final MarkingRules rules;

    Marker(List<Task> tasks, TypeList types, MarkingRules rules) {
        this.references = tasks.stream().map(types::solve).toList();
        this.rules = rules;
    }

    List<Worksheet> references() {
        return references;
    }

    TaskMark task(int task, Answers answers) {
        return marked.computeIfAbsent(
                new Attempt(task, answers), unmarked -> TaskMarker.mark(references.get(task), answers, rules));
    }

    List<TaskMark> tasks(Work work) {
        return IntStream.range(0, references.size())
                .mapToObj(task -> task(task, work.answers(task)))
                .toList();
    }

    List<TaskMark> blanks() {
        return IntStream.range(0, references.size())
                .mapToObj(task -> task(task, Answers.NONE))
                .toList();
    }

    /** As computed, with none of the teacher's scores. */
    WorkMark total(Work work) {
        List<TaskMark> tasks = tasks(work);
        WorkMark exact = Scoring.total(tasks, Rulings.NONE, rules);
        if (!work.counted().stream().allMatch(Received::ofFirstRelease)) {
            return exact;
        }
        // Release 0.1.0 averaged the tasks' rounded scores, and what it gave must not fall.
        WorkMark averaged = WorkMark.of(tasks, rules);
        return averaged.score() >= exact.score() ? averaged : exact;
    }
}
