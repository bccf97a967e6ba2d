package vrubka.grader.marking;

import java.util.List;
import java.util.Map;
import java.util.Set;
import vrubka.solver.calc.TaskType;
import vrubka.solver.expr.Mistake;

/**
 * The teacher's marking settings. A key of {@code tolerances} or {@code weights} is a type ({@code bending}), a step
 * of one type ({@code bending.f}) or a step of every type ({@code f}); the most specific wins. A type's weight is that
 * of its task among the others.
 *
 * @param tolerance a share: 0.02 is 2 %
 * @param followThroughCredit from 0 to 1
 * @param accepted mistakes that get full credit
 * @param ownDataRequired whether follow-through earns nothing in work that was not done on the task's data
 */
public record MarkingRules(
        double tolerance,
        Map<String, Double> tolerances,
        Map<String, Double> weights,
        double followThroughCredit,
        Set<Mistake> accepted,
        GradeScale scale,
        boolean ownDataRequired) {

    public static final MarkingRules DEFAULT =
            new MarkingRules(0.02, Map.of(), Map.of(), 1, Set.of(), GradeScale.PERCENT, true);

    public MarkingRules {
        tolerances = Map.copyOf(tolerances);
        weights = Map.copyOf(weights);
        accepted = Set.copyOf(accepted);
    }

    public double tolerance(TaskType type, String step) {
        return forStep(tolerances, type, step, tolerances.getOrDefault(type.name(), tolerance));
    }

    public double weight(TaskType type, String step) {
        return forStep(weights, type, step, 1);
    }

    public double weight(TaskType type) {
        return weights.getOrDefault(type.name(), 1.0);
    }

    /** How many of the steps that carry any weight earned nothing. */
    public int errors(TaskType type, List<StepMark> steps) {
        return (int) steps.stream()
                .filter(step -> step.isError() && weight(type, step.key()) > 0)
                .count();
    }

    /** The share of a task's credit that its steps earned, from 0 to 1 and not rounded. */
    public double share(TaskType type, List<StepMark> steps) {
        double earned = 0;
        double possible = 0;
        for (StepMark step : steps) {
            double weight = weight(type, step.key());
            earned += weight * step.credit();
            possible += weight;
        }
        return possible == 0 ? 0 : earned / possible;
    }

    private static double forStep(Map<String, Double> settings, TaskType type, String step, double otherwise) {
        return settings.isEmpty()
                ? otherwise
                : settings.getOrDefault(type.name() + "." + step, settings.getOrDefault(step, otherwise));
    }
}
