package vrubka.course.grading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Plan;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.course.roster.Student;
import vrubka.course.store.Assessments;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.course.store.Schedule;
import vrubka.course.store.Submissions;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.TypeList;
import vrubka.solver.task.Task;

/** Reads marks off the stored work as {@link Grading} would give them, without locking the folder or changing its records. */
public record StoredMarks(
        AssignmentFolder folder, OwnExercises own, MarkingRules rules, Schedule schedule, Assessments assessments) {
    public StoredMarks(AssignmentFolder folder, Plan plan, MarkingRules rules) {
        this(folder, plan.own(), rules, Schedule.read(folder), Assessments.read(folder));
    }

    /** Under the folder's own marking settings. */
    public StoredMarks(AssignmentFolder folder, Plan plan) {
        this(folder, plan, folder.settings(plan).marking().orElse(MarkingRules.DEFAULT));
    }

    TypeList types() {
        return own.catalogue();
    }

    StoredMarks with(Assessments changed) {
        return new StoredMarks(folder, own, rules, schedule, changed);
    }

    /** With nothing that concerns only the classmates, so that it changes only when this student's line may. */
    public StoredMarks about(Student student) {
        return new StoredMarks(folder, own, rules, schedule.about(student), assessments.about(student));
    }

    /**
     * A student's line of the gradebook.
     *
     * @throws InputException if their stored files are damaged
     */
    public GradebookLine of(Assignee assignee, Rulings rulings) {
        var cache = new ResultCache(this);
        Optional<ResultCache.Keyed> kept = cache.find(assignee, rulings);
        if (kept.isPresent()) {
            return kept.get().marked().entry();
        }
        History history = new Submissions(folder).read(assignee.student());
        if (history.all().isEmpty()
                && rulings.parts().isEmpty()
                && assignee.redeals().isEmpty()) {
            return new GradebookLine(
                    assignee.student(),
                    Optional.empty(),
                    Optional.empty(),
                    rulings,
                    assessments.of(assignee.student()),
                    List.of());
        }
        ResultCache.Keyed result = cache.mark(assignee, history, rulings);
        cache.keep(result);
        return result.marked().entry();
    }

    /**
     * By task id, the newest hand-in whose answers may count. A task that none answers is left out. No mark bears on it,
     * so a student can be shown it.
     *
     * @throws InputException if the student's stored files are damaged
     */
    public Map<String, Received> sources(Assignee assignee) {
        var sources = new LinkedHashMap<String, Received>();
        Work.of(
                        CountedVariant.of(assignee, new Submissions(folder).read(assignee.student()), Rulings.NONE)
                                .eligible(),
                        assignee.tasks())
                .ifPresent(work -> work.counted()
                        .forEach(each -> work.tasksFrom(each)
                                .forEach(task -> sources.put(
                                        assignee.tasks().get(task - 1).id(), each))));
        return sources;
    }

    /**
     * A student's hand-ins with their scores, in the order received.
     *
     * @throws InputException if their stored files are damaged
     */
    public List<ScoredHandIn> handIns(Assignee assignee) {
        return handIns(assignee, new Submissions(folder).read(assignee.student()));
    }

    List<ScoredHandIn> handIns(Assignee assignee, History history) {
        var markers = new HashMap<List<Task>, Marker>();
        Function<History, LateWork> weighing = chosen -> {
            CountedVariant variant = CountedVariant.of(assignee, chosen, Rulings.NONE);
            Marker marker = markers.computeIfAbsent(variant.tasks(), tasks -> new Marker(tasks, types(), rules));
            return new LateWork(variant, chosen.choice(), marker, schedule, rules);
        };
        Function<History, WorkMark> marking = weighing.andThen(late -> late.work()
                .map(work -> late.penalised(late.marker().total(work), work, Rulings.NONE))
                .orElseGet(() -> Scoring.total(late.marker().blanks(), Rulings.NONE, rules)));
        Optional<Work> counting = weighing.apply(history).work();
        return history.all().stream()
                .map(each -> new ScoredHandIn(
                        each,
                        schedule.remarksOn(each),
                        marking.apply(history.choosing(List.of(each.number()))),
                        counting.map(work -> work.tasksFrom(each)).orElse(List.of()),
                        history.choice()
                                .filter(choice -> choice.numbers().contains(each.number()))
                                .isPresent()))
                .toList();
    }
}
