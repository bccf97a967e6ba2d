package vrubka.course.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Scoring;
import vrubka.course.inbox.Remark;
import vrubka.course.store.Choice;
import vrubka.course.store.Received;
import vrubka.course.store.Schedule;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * Weighs what came after a student's deadline against what came in time. Their newest late answers to a task, and a draft
 * that was collected, count only if they earn more. Earlier late answers do not compete, or handing in would be guessing.
 *
 * @param choice the teacher's, which counts whatever it earns
 */
record LateWork(CountedVariant variant, Optional<Choice> choice, Marker marker, Schedule schedule, MarkingRules rules) {
    private static final Bundle MESSAGES = new Bundle("late");

    /** The answers that count. */
    Optional<Work> work() {
        return best(variant.eligible());
    }

    /** What these answers to a task earn after their penalty. */
    double earned(int task, Received handIn) {
        return mark(task, handIn).score() * (100 - penalty(task, handIn)) / 100;
    }

    /** The total of this work less its penalties. The marks of its tasks stay as they were earned. */
    WorkMark penalised(WorkMark total, Work work, Rulings rulings) {
        List<Double> penalties = penalties(work);
        if (penalties.stream().allMatch(percent -> percent == 0)) {
            return total;
        }
        WorkMark after = Scoring.penalised(total, penalties, rulings, rules);
        // A count of errors, or a score that the teacher gave a step, could otherwise put it below the work in time.
        return best(variant.eligible().stream()
                        .filter(each -> schedule.penaltyOn(each.handIn()) == 0 && !isChosen())
                        .toList())
                .map(inTime -> Scoring.total(marker.tasks(inTime), rulings, rules))
                .map(inTime -> new WorkMark(
                        after.tasks(), Math.max(after.score(), inTime.score()), Math.max(after.mark(), inTime.mark())))
                .orElse(after);
    }

    /** For the teacher and the student alike: what was taken, and which late answers did not count. */
    List<Text> notes(Work work, double before, double after) {
        var notes = new ArrayList<Text>();
        if (after < before) {
            List<Double> penalties = penalties(work);
            List<Text> taken = penalties.stream()
                    .filter(percent -> percent > 0)
                    .distinct()
                    .sorted()
                    .<Text>map(percent -> penalty(percent, penalties))
                    .toList();
            notes.add(MESSAGES.message("penalised", taken, before, after));
        }
        List<Integer> outdone = tasks().filter(task -> newestLate(answering(variant.eligible(), task))
                        .filter(late -> late.number() > work.sources().get(task).number()
                                && !isSame(task, late, work.sources().get(task)))
                        .isPresent())
                .mapToObj(task -> task + 1)
                .toList();
        if (!outdone.isEmpty()) {
            notes.add(MESSAGES.message("outdone", outdone));
        }
        return notes;
    }

    /** What the rule would take from a file, were its date proof. */
    Optional<Text> doubt(Work work) {
        return work.counted().stream()
                .filter(each ->
                        !each.handIn().isFromWeb() && schedule.remarksOn(each).contains(Remark.LATE))
                .map(each -> schedule.penaltyAt(each.handIn().student(), each.made()))
                .filter(percent -> percent > 0)
                .max(Comparator.naturalOrder())
                .map(percent -> MESSAGES.message("file", percent));
    }

    private static Text penalty(double percent, List<Double> penalties) {
        List<Integer> tasks = IntStream.range(0, penalties.size())
                .filter(task -> penalties.get(task) == percent)
                .mapToObj(task -> task + 1)
                .toList();
        return tasks.size() == penalties.size()
                ? MESSAGES.message("penalty.all", percent)
                : MESSAGES.message(tasks.size() == 1 ? "penalty.one" : "penalty.some", percent, tasks);
    }

    private Optional<Work> best(List<Received> eligible) {
        Optional<Work> newest = Work.of(eligible, variant.tasks());
        if (eligible.stream().noneMatch(this::competes)) {
            return newest;
        }
        List<Optional<Received>> sources =
                tasks().mapToObj(task -> best(task, answering(eligible, task))).toList();
        return eligible.stream()
                .filter(each ->
                        sources.stream().flatMap(Optional::stream).anyMatch(one -> one.number() == each.number()))
                .reduce((earlier, later) -> later)
                .map(last -> new Work(
                        variant.tasks(),
                        sources.stream().map(source -> source.orElse(last)).toList(),
                        last))
                .or(() -> newest);
    }

    private Optional<Received> best(int task, List<Received> answering) {
        int from = Math.max(0, answering.size() - 1);
        while (from > 0 && competes(answering.get(from))) {
            from--;
        }
        List<Received> rivals = answering.subList(from, answering.size());
        return Stream.concat(rivals.stream().filter(each -> !isLate(each)), newestLate(rivals).stream())
                .reduce((held, rival) -> beats(task, rival, held) ? rival : held);
    }

    /** A scale that counts errors can give a higher score a lower mark. */
    private boolean beats(int task, Received rival, Received held) {
        return earned(task, rival) > earned(task, held)
                && (rules.scale() instanceof GradeScale.ByPercent
                        || mark(task, rival).errors() <= mark(task, held).errors());
    }

    private Optional<Received> newestLate(List<Received> handIns) {
        return handIns.stream().filter(this::isLate).reduce((earlier, later) -> later);
    }

    private boolean competes(Received handIn) {
        return isLate(handIn) || (!isChosen(handIn) && handIn.handIn().remarks().contains(Remark.SAVED_AT_DEADLINE));
    }

    /** It stays so when its penalty is waived: the student was told that it could lower nothing. */
    private boolean isLate(Received handIn) {
        List<Remark> remarks = handIn.handIn().remarks();
        return handIn.handIn().isFromWeb()
                && remarks.contains(Remark.LATE)
                && !isChosen(handIn)
                && (remarks.stream().noneMatch(Remark::isAcceptance) || schedule.penaltyOn(handIn.handIn()) > 0);
    }

    private boolean isChosen(Received handIn) {
        return choice.filter(made -> made.numbers().contains(handIn.number())).isPresent();
    }

    private boolean isChosen() {
        return variant.eligible().stream().anyMatch(this::isChosen);
    }

    private List<Double> penalties(Work work) {
        return tasks().mapToObj(task -> penalty(task, work.sources().get(task))).toList();
    }

    /** A form is handed in whole, so answers are only as late as the first hand-in that had them. */
    private double penalty(int task, Received handIn) {
        double own = schedule.penaltyOn(handIn.handIn());
        if (own == 0 || !handIn.handIn().answers(variant.tasks().get(task))) {
            return 0;
        }
        return answering(variant.eligible(), task).stream()
                .filter(each -> isSame(task, each, handIn))
                .map(each -> schedule.penaltyOn(each.handIn()))
                .reduce(own, Math::min);
    }

    private boolean isSame(int task, Received one, Received other) {
        return mark(task, one).steps().stream()
                .map(StepMark::reading)
                .toList()
                .equals(mark(task, other).steps().stream()
                        .map(StepMark::reading)
                        .toList());
    }

    private List<Received> answering(List<Received> handIns, int task) {
        return handIns.stream()
                .filter(each -> each.handIn().answers(variant.tasks().get(task)))
                .toList();
    }

    private TaskMark mark(int task, Received handIn) {
        return marker.task(
                task,
                handIn.handIn().submission().answersTo(variant.tasks().get(task).id()));
    }

    private IntStream tasks() {
        return IntStream.range(0, variant.tasks().size());
    }
}
