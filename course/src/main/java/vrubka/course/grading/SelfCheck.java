package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vrubka.course.tasks.TaskFile;
import vrubka.grader.Grader;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Submission;
import vrubka.solver.TypeList;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * A student's check of their own answers. Nothing is stored.
 *
 * @param warnings about the submission as a whole
 * @param refusals why some of the tasks could not be marked
 */
public record SelfCheck(List<TaskMark> marks, List<Text> warnings, List<Text> refusals) {
    private static final Bundle MESSAGES = new Bundle("grade");

    public static SelfCheck of(TaskFile file, Submission submission, MarkingRules rules) {
        List<TaskFile.Entry> own = ownTasks(file.entries(), submission);
        List<Task> tasks = own.stream().map(TaskFile.Entry::task).toList();
        var warnings = new ArrayList<>(submission.warnings());
        // Answers to a task that could not be read are no strangers.
        List<Task> known = Stream.concat(
                        tasks.stream(), file.refusedIds().stream().map(id -> new Task(id, "", new Given(Map.of()))))
                .toList();
        if (!known.isEmpty()) {
            warnings.addAll(submission.warningsAgainst(known));
            if (!submission.answersAnyOf(known)) {
                warnings.add(MESSAGES.message("answers-none"));
            }
        }
        var marks = new ArrayList<TaskMark>();
        var refusals = new ArrayList<>(file.refusals());
        for (TaskFile.Entry entry : own) {
            try {
                marks.add(new Grader(rules, TypeList.of(entry.exercise().type()))
                        .mark(entry.task(), submission.answersTo(entry.task().id())));
            } catch (InputException refusal) {
                refusals.add(refusal.at(entry.place()).reason());
            }
        }
        return new SelfCheck(List.copyOf(marks), warnings.stream().distinct().toList(), List.copyOf(refusals));
    }

    /** In the file of a whole class, the tasks of the student who signed the submission. */
    private static List<TaskFile.Entry> ownTasks(List<TaskFile.Entry> entries, Submission submission) {
        List<TaskFile.Entry> own = entries.stream()
                .filter(entry -> entry.task().student().equals(submission.student()))
                .toList();
        return own.isEmpty() || submission.student().isEmpty() ? entries : own;
    }
}
