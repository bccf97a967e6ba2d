package vrubka.solver.types.roofs;

import static vrubka.solver.expr.Unit.KN_PER_M;

import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;

/** The line loads on a member, as the steps {@code q} and {@code q_n}. */
record LineLoads(Expr design, Expr characteristic) {

    static LineLoads ask(Calc calc, Expr design, Expr characteristic) {
        return new LineLoads(calc.ask("q", KN_PER_M, design), calc.ask("q_n", KN_PER_M, characteristic));
    }
}
