package vrubka.solver.timber;

import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Unit.ONE;

import java.util.stream.Stream;
import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.norms.NormTable;
import vrubka.solver.text.Words;

/** How the two ends of a strut are held in one plane. */
public enum Ends {
    PINNED_PINNED(1),
    FIXED_PINNED(0.7),
    FIXED_FIXED(0.5),
    FIXED_FREE(2);

    /** μ0 of the ideal bar, which students bring from strength of materials. */
    private final double ideal;

    Ends(double ideal) {
        this.ideal = ideal;
    }

    /** μ0. */
    public Expr lengthFactor(Calc calc) {
        NormTable table = calc.table("ends");
        return table.cell("mu_0", ONE, Words.of(this), "mu_0")
                .mistakes(
                        Mistakes.WRONG_MU0,
                        () -> Stream.of(values())
                                .map(ends -> number(ends == this ? ideal : table.get(Words.of(ends), "mu_0")))
                                .toList());
    }
}
