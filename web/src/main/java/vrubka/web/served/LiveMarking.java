package vrubka.web.served;

import java.util.List;
import java.util.function.Function;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.TaskMarker;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.grader.reading.Typed;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Catalogue;

/** Marks as the grader does, but solves each task only once. */
public final class LiveMarking {
    private static final int REMEMBERED = 4000;

    /** The catalogue is part of a key, since the teacher may update an exercise. */
    private record Solved(Task task, Catalogue catalogue) {}

    private record Marked(Solved task, Answers answers, MarkingRules rules) {}

    private final RecentValues<Solved, Worksheet> solved = new RecentValues<>(REMEMBERED);
    private final RecentValues<Marked, TaskMark> marked = new RecentValues<>(REMEMBERED);
    private volatile Catalogue catalogue = Catalogue.BUILT_IN;

    void follow(Catalogue latest) {
        catalogue = latest;
    }

    public Worksheet solve(Task task) {
        return solved.get(new Solved(task, catalogue), key -> key.catalogue().solve(task));
    }

    public List<Worksheet> solve(List<Task> tasks) {
        return tasks.stream().map(this::solve).toList();
    }

    public TaskMark mark(Task task, Answers answers, MarkingRules rules) {
        Function<Marked, TaskMark> marking = unmarked -> TaskMarker.mark(solve(task), answers, rules);
        var key = new Marked(new Solved(task, catalogue), answers, rules);
        return isSmall(answers) ? marked.get(key, marking) : marking.apply(key);
    }

    public WorkMark mark(ServedVariant variant, Submission submission) {
        MarkingRules rules = variant.snapshot().rules();
        return Scoring.total(
                variant.tasks().stream()
                        .map(task -> mark(task, submission.answersTo(task.id()), rules))
                        .toList(),
                Rulings.NONE,
                rules);
    }

    /**
     * The submission in these bytes.
     *
     * @throws InputException if they are not one
     * @throws Refusal if it answers no step of the student's own tasks
     */
    Submission read(ServedVariant variant, byte[] bytes) {
        Submission submission = SubmissionReader.read(bytes);
        boolean answered = variant.tasks().stream()
                .flatMap(task ->
                        AnswerForm.read(solve(task).form(), submission.answersTo(task.id()))
                                .readings()
                                .values()
                                .stream())
                .anyMatch(reading -> !(reading instanceof Reading.Missing));
        if (!answered) {
            throw new Refusal(
                    submission.answersAnyOf(variant.assignee().replacedTasks())
                            ? Refusal.Cause.VARIANT_REPLACED
                            : Refusal.Cause.NO_ANSWERS);
        }
        return submission;
    }

    /** Padded files must not fill the memory. */
    private static boolean isSmall(Answers answers) {
        int letters = 0;
        for (Answers.Entry entry : answers.entries()) {
            letters += 20 + entry.key().length();
            letters += entry.typed() instanceof Typed.Written written
                    ? written.text().length()
                    : 0;
        }
        return letters < 5000;
    }
}
