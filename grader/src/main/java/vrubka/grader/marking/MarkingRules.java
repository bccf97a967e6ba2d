package vrubka.grader.marking;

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

    private static double forStep(Map<String, Double> settings, TaskType type, String step, double otherwise) {
        return settings.isEmpty()
                ? otherwise
                : settings.getOrDefault(type.name() + "." + step, settings.getOrDefault(step, otherwise));
    }
}
