package vrubka.solver.types.roofs;

import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.ONE;

import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Mistakes;
import vrubka.solver.timber.Snow;

/** What all members of a roof have in common: snow, and the stiffness that they have under it. */
final class Roof {
    static final Mistake OWN_WEIGHT_LEFT_OUT = new Mistake("own-weight-left-out");

    private Roof() {}

    static Expr constant(Calc calc, String name) {
        return calc.table("roofs").constant(name, ONE);
    }

    static Expr designSnow(Snow snow) {
        return snow.design();
    }

    static Expr characteristicSnow(Snow snow) {
        return snow.characteristic().mistake(Mistakes.DESIGN_LOAD_IN_DEFLECTION, snow.design());
    }

    /** The deflection against the span over the constant named {@code ratio}. */
    static void checkDeflection(Calc calc, Expr deflection, Expr span, String ratio) {
        calc.check("deflection", deflection.atMost(calc.show("f_lim", MM, span.over(constant(calc, ratio)))));
    }

    /** {@code factor}·q·l⁴/(384·E·I), the form in which the course writes every deflection under a uniform load. */
    static Expr deflection(double factor, LineLoads loads, Expr span, Expr modulus, Expr inertia) {
        Expr load = loads.characteristic().mistake(Mistakes.DESIGN_LOAD_IN_DEFLECTION, loads.design());
        Expr multiplied = factor == 1 ? load : load.times(factor);
        return multiplied.times(span.pow(4)).over(modulus.times(384).times(inertia));
    }
}
