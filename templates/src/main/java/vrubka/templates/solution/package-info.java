/**
 * Tells a worksheet as a worked solution: each step, each check, and how the sizes were found.
 * Start at {@code WorkedSolution}.
 */
package vrubka.templates.solution;
