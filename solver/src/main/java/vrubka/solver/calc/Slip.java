package vrubka.solver.calc;

import vrubka.solver.expr.Mistake;

/**
 * A known mistake made in one step.
 *
 * @param form which of the mistake's forms, where it has several
 */
public record Slip(String step, Mistake mistake, int form) {}
