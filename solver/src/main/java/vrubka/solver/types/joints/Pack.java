package vrubka.solver.types.joints;

import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.ONE;

import java.util.List;
import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Dowel;

/**
 * The members that a dowel passes through.
 *
 * @param a the thickness of the outer members, or of the thinner one in single shear
 * @param c that of the middle members, or of the thicker one
 */
record Pack(Calc calc, Expr planes, Expr a, Expr c) {
    private static final Mistake NOT_THE_LEAST = new Mistake("not-the-least-capacity");
    private static final Mistake PLANES_MISCOUNTED = new Mistake("planes-miscounted");

    static Pack given(Calc calc) {
        Expr.Named planes = calc.given().count("planes", ONE, 1, 4);
        calc.require(planes.number() != 3, "planes");
        Expr a = calc.given().measure("a", MM);
        Expr c = calc.given().measure("c", MM);
        if (planes.number() == 1 && a.above(c).holds()) {
            calc.remark("thinner-is-c");
            return new Pack(calc, planes, c, a);
        }
        return new Pack(calc, planes, a, c);
    }

    boolean singleShear() {
        return planes.value() == 1;
    }

    /** Asks what one shear plane carries in each mode of failure, and gives the least. */
    Expr planeCapacity(Dowel dowel) {
        Expr middle = calc.ask("T_c", KN, singleShear() ? dowel.thickerCrushing(c) : dowel.middleCrushing(c));
        Expr outer = calc.ask("T_a", KN, singleShear() ? dowel.thinnerCrushing(a, c) : dowel.outerCrushing(a));
        Expr bending = calc.ask("T_bend", KN, dowel.bending(a));
        return calc.ask(
                "T_min",
                KN,
                min(middle, outer, bending).mistakes(NOT_THE_LEAST, () -> List.of(middle, outer, bending)));
    }

    /** The number of shear planes of one dowel, as a factor of a formula. */
    Expr countedPlanes() {
        return planes.mistakes(PLANES_MISCOUNTED, () -> List.of(ONE.of(1), planes.times(2), planes.over(2)));
    }

    Expr thinnest() {
        return min(a, c);
    }

    /** The thickness over which the whole force would give the stress of the most stressed member. */
    Expr tensionThickness() {
        if (singleShear()) {
            return a;
        }
        // Every plane passes on an equal share: a middle member takes two shares, an outer one takes one.
        Expr perPair = min(c, a.times(2));
        return planes.value() == 2 ? perPair : perPair.times(2);
    }
}
