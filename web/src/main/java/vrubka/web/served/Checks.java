package vrubka.web.served;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.Attempts;

/** Self-checks, counted against the student's limits whichever way they come in. */
public final class Checks {
    private static final Bundle MESSAGES = new Bundle("terms");
    private static final int REMEMBERED = 1000;

    /**
     * Answers with their marks.
     *
     * @param unmarked the tasks that had no check left
     */
    public record Checked(Instant made, Submission submission, WorkMark mark, List<Task> unmarked) {}

    /** For the teacher: the score of each task's first check, added up as a hand-in is, and the same for the last. */
    public record Scores(int made, Optional<Double> first, Optional<Double> last) {}

    private record Owner(String student, List<Task> tasks) {}

    private record Scored(CheckTally tally, Snapshot snapshot, Scores scores) {}

    private final Map<String, Object> turns = new ConcurrentHashMap<>();
    private final RecentValues<Owner, Kept> kept = new RecentValues<>(REMEMBERED);
    private final Attempts attempts;
    private final LiveTerms terms;
    private final LiveMarking marking;

    /** What is known of one student. It is touched only in their turn. */
    private static final class Kept {
        private CheckTally tally;
        private Optional<Scored> scored = Optional.empty();

        Kept(CheckTally tally) {
            this.tally = tally;
        }
    }

    Checks(Attempts attempts, LiveTerms terms, LiveMarking marking) {
        this.attempts = attempts;
        this.terms = terms;
        this.marking = marking;
    }

    /**
     * Checks every task. One that is blank, or unchanged since its last check, costs nothing; one with no check left is
     * not marked. The same bytes sent twice running, as by a double tap, are one press.
     *
     * @throws InputException if the submission cannot be read
     * @throws Refusal if it is blank, or the student has no check left for any task that it answers
     */
    public Checked check(ServedVariant variant, byte[] answers) {
        return check(variant, answers, variant.tasks());
    }

    /** The same for one task of the submission. The others keep the marks of their last checks. */
    public Checked check(ServedVariant variant, byte[] answers, Task task) {
        return check(variant, answers, List.of(task));
    }

    private Checked check(ServedVariant variant, byte[] answers, List<Task> asked) {
        Submission submission = marking.read(variant, answers);
        StudentTerms own = terms.of(variant);
        Instant now = terms.now();
        List<Task> answered = answered(asked, submission);
        if (answered.isEmpty()) {
            throw new Refusal(Refusal.Cause.NO_ANSWERS);
        }
        synchronized (turn(variant)) {
            Kept known = kept(variant);
            CheckTally before = known.tally;
            List<Task> changed = changed(before, answered, submission, own.released());
            List<Task> unmarked = changed.stream()
                    .filter(task -> before.count(task) >= own.checks().orElse(Integer.MAX_VALUE))
                    .toList();
            List<String> spent = changed.stream()
                    .filter(task -> !unmarked.contains(task))
                    .map(Task::id)
                    .toList();
            if (unmarked.equals(answered)) {
                throw new Refusal(Refusal.Cause.NO_CHECKS_LEFT);
            }
            if (!spent.isEmpty() || !repeats(variant, answers)) {
                if (before.presses() >= own.presses().orElse(Integer.MAX_VALUE)) {
                    throw new Refusal(Refusal.Cause.NO_CHECKS_LEFT);
                }
                attempts.add(variant.id(), new Attempts.Attempt(Attempts.Kind.CHECK, now, answers, Optional.of(spent)));
                known.tally = before.plus(submission, spent);
            }
            var marks = new ArrayList<TaskMark>();
            for (Task task : variant.tasks()) {
                Answers given = submission.answersTo(task.id());
                if (unmarked.contains(task)) {
                    marks.add(unmarked(task, List.of(MESSAGES.message("task-unchecked"))));
                } else if (asked.contains(task) && !(own.limitsChecks() && tellsMore(known.tally, task, given))) {
                    marks.add(marking.mark(task, given, variant.snapshot().rules()));
                } else {
                    marks.add(last(variant, known.tally, task));
                }
            }
            return new Checked(now, submission, shown(variant, marks, own), unmarked);
        }
    }

    /** At most so many, the newest first, marked whole by today's rules. For the teacher. */
    public List<Checked> latest(ServedVariant variant, int most) {
        return attempts.latest(variant.id(), Attempts.Kind.CHECK, most).stream()
                .map(attempt -> {
                    Submission submission = SubmissionReader.read(attempt.answers());
                    return new Checked(attempt.made(), submission, marking.mark(variant, submission), List.of());
                })
                .toList();
    }

    /** Each task as it was last checked. One that never was has no steps. */
    public Optional<WorkMark> lastMark(ServedVariant variant) {
        CheckTally tally = tally(variant);
        return Optional.of(variant.tasks())
                .filter(any -> tally.presses() > 0)
                .map(tasks -> shown(
                        variant,
                        tasks.stream().map(task -> last(variant, tally, task)).toList(),
                        terms.of(variant)));
    }

    /** The check with this number, counted from 1. */
    public Optional<Attempts.Attempt> numbered(ServedVariant variant, int number) {
        return attempts.numbered(variant.id(), Attempts.Kind.CHECK, number);
    }

    public int made(String student) {
        return attempts.count(student, Attempts.Kind.CHECK);
    }

    /** The most that any task has; empty when there is no limit. */
    public Optional<Integer> left(ServedVariant variant) {
        StudentTerms own = terms.of(variant);
        return variant.tasks().stream()
                .flatMap(task -> left(variant, task, own).stream())
                .max(Integer::compare);
    }

    /** Empty when there is no limit. */
    public Optional<Integer> left(ServedVariant variant, Task task) {
        return left(variant, task, terms.of(variant));
    }

    /** Marks nothing anew until the student checks again or the assignment changes. */
    public Scores scores(ServedVariant variant) {
        synchronized (turn(variant)) {
            Kept known = kept(variant);
            CheckTally tally = known.tally;
            Scored scored = known.scored
                    .filter(old -> old.tally().equals(tally) && old.snapshot().equals(variant.snapshot()))
                    .orElseGet(() -> new Scored(
                            tally,
                            variant.snapshot(),
                            new Scores(
                                    tally.presses(),
                                    score(variant, tally, CheckTally.Spent::first),
                                    score(variant, tally, CheckTally.Spent::last))));
            known.scored = Optional.of(scored);
            return scored.scores();
        }
    }

    /** Whether the last checks have shown the marks of all these answers. */
    boolean haveShown(ServedVariant variant, Submission submission) {
        return changed(tally(variant), variant.tasks(), submission, true).isEmpty();
    }

    private Optional<Integer> left(ServedVariant variant, Task task, StudentTerms own) {
        if (!own.limitsChecks()) {
            return Optional.empty();
        }
        CheckTally tally = tally(variant);
        return Stream.concat(
                        own.checks().map(most -> most - tally.count(task)).stream(),
                        own.presses().map(most -> most - tally.presses()).stream())
                .min(Integer::compare)
                .map(left -> Math.max(0, left));
    }

    private Optional<Double> score(ServedVariant variant, CheckTally tally, Function<CheckTally.Spent, Answers> which) {
        if (tally.byTask().isEmpty()) {
            return Optional.empty();
        }
        MarkingRules rules = variant.snapshot().rules();
        List<TaskMark> marks = variant.tasks().stream()
                .map(task -> marking.mark(task, tally.of(task).map(which).orElse(Answers.NONE), rules))
                .toList();
        return Optional.of(Scoring.total(marks, Rulings.NONE, rules).score());
    }

    /** Answers that read alike can differ in their units, which a mark may depend on. So a free check repeats the paid one. */
    private boolean tellsMore(CheckTally tally, Task task, Answers given) {
        return tally.of(task).isPresent() && !CheckTally.isBlank(marking.solve(task), given);
    }

    private List<Task> answered(List<Task> tasks, Submission submission) {
        return tasks.stream()
                .filter(task -> !CheckTally.isBlank(marking.solve(task), submission.answersTo(task.id())))
                .toList();
    }

    private List<Task> changed(CheckTally tally, List<Task> tasks, Submission submission, boolean withQuestions) {
        return tasks.stream()
                .filter(task -> tally.isNews(marking.solve(task), submission.answersTo(task.id()), withQuestions))
                .toList();
    }

    private boolean repeats(ServedVariant variant, byte[] answers) {
        return attempts.latest(variant.id(), Attempts.Kind.CHECK, 1).stream()
                .anyMatch(last -> Arrays.equals(last.answers(), answers));
    }

    private TaskMark last(ServedVariant variant, CheckTally tally, Task task) {
        Worksheet sheet = marking.solve(task);
        return tally.of(task)
                .map(spent ->
                        marking.mark(task, spent.last(), variant.snapshot().rules()))
                .orElseGet(() -> OpenQuestions.in(sheet)
                        ? marking.mark(task, Answers.NONE, variant.snapshot().rules())
                        : unmarked(task, List.of()));
    }

    private TaskMark unmarked(Task task, List<Text> why) {
        return new TaskMark(marking.solve(task), List.of(), 0, 0, 2, why);
    }

    private static WorkMark shown(ServedVariant variant, List<TaskMark> marks, StudentTerms own) {
        return OpenQuestions.total(
                own.released()
                        ? marks
                        : marks.stream().map(OpenQuestions::leftOut).toList(),
                variant.snapshot().rules());
    }

    private CheckTally tally(ServedVariant variant) {
        synchronized (turn(variant)) {
            return kept(variant).tally;
        }
    }

    private Kept kept(ServedVariant variant) {
        return kept.get(new Owner(variant.id(), variant.tasks()), owner -> new Kept(replay(variant)));
    }

    private CheckTally replay(ServedVariant variant) {
        CheckTally tally = CheckTally.EMPTY;
        for (Attempts.Attempt check : attempts.all(variant.id(), Attempts.Kind.CHECK)) {
            Submission submission = SubmissionReader.read(check.answers());
            List<Task> answered = answered(variant.tasks(), submission);
            if (!answered.isEmpty()) {
                List<Task> spent = check.tasks().isEmpty()
                        ? changed(tally, answered, submission, false)
                        : answered.stream()
                                .filter(task -> check.tasks().get().contains(task.id()))
                                .toList();
                tally = tally.plus(submission, spent.stream().map(Task::id).toList());
            }
        }
        return tally;
    }

    private Object turn(ServedVariant variant) {
        return turns.computeIfAbsent(variant.id(), id -> new Object());
    }
}
