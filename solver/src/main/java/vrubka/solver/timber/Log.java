package vrubka.solver.timber;

import static vrubka.solver.expr.Unit.MM;

import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Options;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Formulas;

/** A round section. */
public record Log(Expr d) implements Section {
    private static final Options DIAMETERS = Options.oneOf(Options.multiples(20, 140, 400));

    /** The choice {@code d} among stock logs. */
    public static Log chosen(Calc calc) {
        var log = new Log(calc.choice("d", MM, DIAMETERS));
        calc.spend(log.area());
        return log;
    }

    @Override
    public Expr area() {
        return Formulas.PI.times(d.squared()).over(4);
    }

    @Override
    public Expr radiusX() {
        return d.over(4);
    }

    @Override
    public Expr radiusY() {
        return radiusX();
    }
}
