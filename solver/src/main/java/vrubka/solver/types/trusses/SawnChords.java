package vrubka.solver.types.trusses;

import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Unit.MM;

import java.util.Collections;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Options;
import vrubka.solver.expr.Expr;
import vrubka.solver.timber.Lumber;
import vrubka.solver.timber.Notch;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Stress;
import vrubka.solver.timber.Timber;

/**
 * The choices of a timber truss. A student may take any stock size; the search is spared those that cannot hold, since
 * six choices depend on one another.
 */
final class SawnChords {
    private static final double THINNEST_CHORD = 100;

    private SawnChords() {}

    static Rectangle top(Calc calc) {
        return chord(calc, "top", 0);
    }

    static Rectangle bottom(Calc calc, Timber timber, Expr force) {
        // No notch is stronger in shear than one a third of the chord deep and ten times that long.
        Expr length = number(10).over(3);
        Expr mean = Notch.meanShearResistance(calc, timber.resistance(Stress.SHEAR_NOTCH), length, number(0.5));
        boolean bounded = !calc.given().has("h_bottom") && !calc.given().has("h_cut");
        return chord(calc, "bottom", bounded ? force.over(mean.times(length)).value() : 0);
    }

    static Rectangle web(Calc calc, Expr strutLength) {
        Lumber lumber = Lumber.of(calc);
        double thinnest = Strut.thinnest(calc, strutLength);
        Expr.Named b = calc.choice("b_web", MM, lumber.thicknesses().trying(size -> size >= thinnest));
        return new Rectangle(b, calc.choice("h_web", MM, lumber.widths(b.number())));
    }

    /** The choices of a chord whose area cannot be less than this many mm². */
    private static Rectangle chord(Calc calc, String which, double leastArea) {
        Lumber lumber = Lumber.of(calc);
        Options widths = lumber.thicknesses()
                .trying(size -> size >= THINNEST_CHORD
                        && size * Collections.max(lumber.widths(size).tried()) >= leastArea);
        Expr.Named b = calc.choice("b_" + which, MM, widths);
        calc.rule(which + "-width", b.atLeast(MM.of(THINNEST_CHORD)));
        Options depths = lumber.widths(b.number()).trying(size -> size * b.number() >= leastArea);
        return new Rectangle(b, calc.choice("h_" + which, MM, depths));
    }
}
