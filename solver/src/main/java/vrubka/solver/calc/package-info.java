/**
 * One run of a calculation, the lines that it leaves, and the search for a design.
 * A {@code TaskType} writes on a {@code Calc}, and the result is a {@code Worksheet}.
 */
package vrubka.solver.calc;
