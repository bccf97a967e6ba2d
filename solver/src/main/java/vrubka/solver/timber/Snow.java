package vrubka.solver.timber;

import static vrubka.solver.expr.Unit.KPA;
import static vrubka.solver.expr.Unit.ONE;

import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;

/** The weight of snow on the ground (СП 20.13330.2016, section 10). */
public record Snow(Expr characteristic, Expr loadFactor) {

    /** Reads {@code snow_district}; a {@code town} is there for colour only. */
    public static Snow given(Calc calc) {
        if (calc.given().has("town")) {
            calc.given().word("town", Town.class);
        }
        String district = Integer.toString(calc.given().whole("snow_district", 1, 8));
        return new Snow(
                calc.table("snow").cell("S_g", KPA, "S_g", district),
                calc.table("timber").constant("gamma_s", ONE));
    }

    public Expr design() {
        return characteristic.times(loadFactor.leftOut(Mistakes.SNOW_NOT_FACTORED));
    }
}
