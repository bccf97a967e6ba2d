package vrubka.solver.expr;

import java.util.List;
import java.util.function.Supplier;

/** A mistake's only form. A lambda would cost several times as much to make, in every design that is tried. */
record OneForm(Expr wrong) implements Supplier<List<Expr>> {
    @Override
    public List<Expr> get() {
        return List.of(wrong);
    }
}
