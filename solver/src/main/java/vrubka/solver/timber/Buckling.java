package vrubka.solver.timber;

import static vrubka.solver.expr.Formulas.max;
import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Unit.ONE;

import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Condition;
import vrubka.solver.expr.Expr;
import vrubka.solver.norms.NormTable;

/** Stability of struts and of beams (СП 64.13330.2017, clauses 7.3 and 7.14). */
public final class Buckling {
    private Buckling() {}

    /** φ, on whichever side of λ = 70 the strut is. */
    public static Expr factor(Calc calc, Expr slenderness) {
        Expr inelastic = inelasticFactor(slenderness);
        return calc.branch("slenderness", slenderness.atMost(number(70)))
                ? inelastic.mistake(Mistakes.WRONG_PHI_BRANCH, elasticFactor(slenderness))
                : elasticFactor(slenderness).mistake(Mistakes.WRONG_PHI_BRANCH, inelastic);
    }

    static Expr inelasticFactor(Expr slenderness) {
        return number(1).minus(slenderness.over(100).squared().times(0.8));
    }

    /** φ = 3000/λ², which ξ and the out-of-plane check use at any slenderness. */
    public static Expr elasticFactor(Expr slenderness) {
        return number(3000).over(slenderness.squared());
    }

    /** Shows the slenderness that governs. */
    public static Expr governing(Calc calc, Expr one, Expr other) {
        return calc.show("lambda", ONE, max(one, other).mistake(Mistakes.SMALLER_LAMBDA, min(one, other)));
    }

    /** λ ≤ 120, the limit for columns and chords. */
    public static Condition stockyEnough(Calc calc, Expr slenderness) {
        return slenderness.atMost(calc.table("timber").constant("lambda_max", ONE));
    }

    /** φ_M of a beam whose compressed edge is held at this distance. */
    public static Expr lateralFactor(Rectangle section, Expr unbracedLength, Expr shapeFactor) {
        return section.orSwapped(s -> s.b().squared().times(140).over(unbracedLength.times(s.h())))
                .times(shapeFactor);
    }

    /** k_ф for a row of the table of moment diagrams. */
    public static Expr shapeFactor(Calc calc, String shape) {
        NormTable table = calc.table("moment-shape");
        return table.cell("k_f", ONE, shape, "k_f")
                .mistakes(
                        Mistakes.WRONG_K_F,
                        () -> table.rows().stream()
                                .filter(other -> !other.equals(shape))
                                .map(other -> number(table.get(other, "k_f")))
                                .toList());
    }
}
