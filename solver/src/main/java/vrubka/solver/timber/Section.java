package vrubka.solver.timber;

import vrubka.solver.expr.Expr;

/** The cross-section of a solid member. Its depth h lies across the x axis. */
public sealed interface Section permits Rectangle, Log {
    Expr area();

    Expr radiusX();

    Expr radiusY();
}
