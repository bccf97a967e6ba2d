package vrubka.solver.types.roofs;

import static vrubka.solver.expr.Formulas.cos;

import java.util.List;
import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Mistakes;
import vrubka.solver.timber.Snow;

/**
 * The strip of a sloping roof that one board or one purlin carries. Its loads are those normal to the slope; snow is
 * given per square metre of plan, so it takes the cosine twice.
 */
record RoofStrip(Calc calc, Expr roofing, Snow snow, Expr angle, Expr width) {
    private static final Mistake SLOPE_IGNORED = new Mistake("slope-ignored");

    Expr design() {
        return withSnow(roofing, Roof.designSnow(snow));
    }

    Expr characteristic() {
        Expr dead = roofing.over(Roof.constant(calc, "gamma_g")).mistake(Mistakes.DESIGN_LOAD_IN_DEFLECTION, roofing);
        return withSnow(dead, Roof.characteristicSnow(snow));
    }

    /** The design load without snow. */
    Expr dead() {
        return roofing.times(cos(angle)).times(width);
    }

    private Expr withSnow(Expr dead, Expr onPlan) {
        Expr normal = dead.plus(onPlan.times(cos(angle))).times(cos(angle));
        return normal.mistakes(
                        SLOPE_IGNORED,
                        () -> List.of(dead.plus(onPlan), dead.plus(onPlan).times(cos(angle))))
                .times(width);
    }
}
