package vrubka.solver.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vrubka.solver.expr.Conditional;
import vrubka.solver.expr.Dimension;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.MathFunction;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Operator;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.Numbers;

/** Lists the known mistakes that a step invites, and puts them into its formula. */
public final class Slips {
    private Slips() {}

    /** The mistakes declared in the step's formula, then those that its shape suggests. */
    public static List<Slip> of(Line.Step step) {
        var slips = new LinkedHashSet<Slip>();
        List<Expr> parts = step.formula().parts().toList();
        for (Expr part : parts) {
            if (part instanceof Expr.Trap trap) {
                int forms = trap.wrong().get().size();
                for (int form = 0; form < forms; form++) {
                    slips.add(new Slip(step.key(), trap.mistake(), form));
                }
            }
        }
        if (parts.stream()
                .anyMatch(part ->
                        part instanceof Expr.Call call && call.function().takesAngle())) {
            slips.add(new Slip(step.key(), Mistake.SIN_FOR_COS, 0));
            slips.add(new Slip(step.key(), Mistake.DEGREES_AS_RADIANS, 0));
        }
        if (step.asked().isEmpty() && step.quantity().anyUnit() == Unit.ONE) {
            slips.add(new Slip(step.key(), Mistake.COARSE_ROUNDING, 0));
        }
        int factors = plainFactors(step.formula()).size();
        for (int factor = 0; factor < factors; factor++) {
            slips.add(new Slip(step.key(), Mistake.FACTOR_LEFT_OUT, factor));
        }
        return List.copyOf(slips);
    }

    /** The step's formula with those of the slips that are made in it. */
    static Expr putIn(String step, Expr formula, Set<Slip> slips) {
        var forms = new HashMap<Mistake, Integer>();
        for (Slip slip : slips) {
            if (slip.step().equals(step)) {
                forms.put(slip.mistake(), slip.form());
            }
        }
        if (forms.isEmpty()) {
            return formula;
        }
        Expr wrong = rewrite(formula, forms);
        List<Expr> factors = forms.containsKey(Mistake.FACTOR_LEFT_OUT) ? plainFactors(formula) : List.of();
        int leftOut = forms.getOrDefault(Mistake.FACTOR_LEFT_OUT, factors.size());
        if (leftOut < factors.size()) {
            wrong = wrong.over(factors.get(leftOut));
        }
        return forms.containsKey(Mistake.COARSE_ROUNDING) ? Unit.ONE.of(Numbers.round(wrong.value(), 1)) : wrong;
    }

    private static Expr rewrite(Expr formula, Map<Mistake, Integer> forms) {
        if (formula instanceof Expr.Trap trap && forms.containsKey(trap.mistake())) {
            List<Expr> wrong = trap.wrong().get();
            int form = forms.getOrDefault(trap.mistake(), 0);
            return rewrite(form < wrong.size() ? wrong.get(form) : trap.operand(), forms);
        }
        Expr rewritten = formula.map(operand -> rewrite(operand, forms));
        if (rewritten instanceof Expr.Call call && call.function().takesAngle()) {
            Expr angle = call.operand();
            if (forms.containsKey(Mistake.SIN_FOR_COS)) {
                angle = Unit.DEG.of(90).minus(angle);
            }
            if (forms.containsKey(Mistake.DEGREES_AS_RADIANS)) {
                angle = angle.times(Math.toDegrees(1));
            }
            return new Expr.Call(call.function(), angle);
        }
        return rewritten;
    }

    /** The dimensionless factors of a product or a fraction; those of the denominator come inverted. */
    private static List<Expr> plainFactors(Expr formula) {
        var factors = new ArrayList<Expr>();
        collectFactors(formula, false, factors);
        if (factors.size() < 2) {
            return List.of();
        }
        return factors.stream()
                .filter(factor -> factor.dimension().equals(Dimension.NONE))
                .toList();
    }

    private static void collectFactors(Expr formula, boolean inverted, List<Expr> factors) {
        if (formula instanceof Expr.Trap trap) {
            collectFactors(trap.operand(), inverted, factors);
        } else if (formula instanceof Conditional fork) {
            collectFactors(fork.taken(), inverted, factors);
        } else if (formula instanceof Expr.Call call && call.function() == MathFunction.NEGATIVE) {
            collectFactors(call.operand(), inverted, factors);
        } else if (formula instanceof Expr.Binary binary
                && (binary.operator() == Operator.TIMES || binary.operator() == Operator.OVER)) {
            collectFactors(binary.left(), inverted, factors);
            collectFactors(binary.right(), inverted != (binary.operator() == Operator.OVER), factors);
        } else {
            factors.add(inverted ? formula.pow(-1) : formula);
        }
    }
}
