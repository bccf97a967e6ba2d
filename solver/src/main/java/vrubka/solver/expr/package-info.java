/**
 * Formulas over quantities with units.
 * One {@code Expr} gives the value, the printed forms and the value with a mistake put in.
 */
package vrubka.solver.expr;
