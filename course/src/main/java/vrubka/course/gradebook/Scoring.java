package vrubka.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.calc.TaskType;

/** Adds a student's marks up, with the teacher's scores for tasks and steps in their places. It rounds only once. */
public final class Scoring {
    private Scoring() {}

    public static WorkMark total(List<TaskMark> computed, Rulings rulings, MarkingRules rules) {
        var tasks = new ArrayList<TaskMark>();
        double earned = 0;
        double possible = 0;
        boolean errorsTell = true;
        for (TaskMark marked : computed) {
            TaskType type = marked.worked().type();
            int number = tasks.size() + 1;
            List<StepMark> steps = marked.steps().stream()
                    .map(step -> rulings.part(number, Optional.of(step.key()))
                            .map(own -> rescored(step, own.score() / 100))
                            .orElse(step))
                    .toList();
            Optional<PartOverride> own = rulings.part(number, Optional.empty());
            double share = own.map(part -> part.score() / 100).orElseGet(() -> rules.share(type, steps));
            double score = GradeScale.score(share, 1);
            int errors = rules.errors(type, steps);
            int mark = own.isPresent()
                    ? byPercent(rules.scale(), score)
                    : rules.scale().mark(score, errors);
            tasks.add(new TaskMark(marked.worked(), steps, score, errors, mark, marked.warnings()));
            double weight = rules.weight(type);
            earned += weight * share;
            possible += weight;
            errorsTell &= own.isEmpty();
        }
        double score = GradeScale.score(earned, possible);
        int errors = tasks.stream().mapToInt(TaskMark::errors).sum();
        return new WorkMark(
                List.copyOf(tasks),
                score,
                errorsTell ? rules.scale().mark(score, errors) : byPercent(rules.scale(), score));
    }

    /**
     * A total less a percentage of each task. What the teacher has scored loses nothing, and the mark can be no higher
     * than the score allows.
     */
    public static WorkMark penalised(WorkMark total, List<Double> percents, Rulings rulings, MarkingRules rules) {
        double earned = 0;
        double possible = 0;
        for (int index = 0; index < percents.size(); index++) {
            int number = index + 1;
            TaskMark task = total.tasks().get(index);
            double kept = 1 - percents.get(index) / 100;
            List<StepMark> steps = task.steps().stream()
                    .map(step -> rulings.part(number, Optional.of(step.key())).isPresent()
                            ? step
                            : rescored(step, step.credit() * kept))
                    .toList();
            double weight = rules.weight(task.worked().type());
            earned += weight
                    * rulings.part(number, Optional.empty())
                            .map(part -> part.score() / 100)
                            .orElseGet(() -> rules.share(task.worked().type(), steps));
            possible += weight;
        }
        double score = GradeScale.score(earned, possible);
        return score < total.score()
                ? new WorkMark(total.tasks(), score, Math.min(total.mark(), byPercent(rules.scale(), score)))
                : total;
    }

    /** The mark for a score that has no count of errors behind it. */
    static int byPercent(GradeScale scale, double score) {
        return (scale instanceof GradeScale.ByPercent ? scale : GradeScale.PERCENT).mark(score, 0);
    }

    /** A step that the teacher takes as right is not blamed for a mistake, nor one that earns nothing called right. */
    private static StepMark rescored(StepMark step, double credit) {
        Status status = credit == 1 ? Status.CORRECT : credit == 0 && !step.isError() ? Status.WRONG : step.status();
        return new StepMark(
                step.question(),
                step.reading(),
                status,
                credit,
                credit == 1 ? List.of() : step.mistakes(),
                Optional.of(Gradebook.MESSAGES.message("ruling.hint")),
                step.ownUnit());
    }
}
