/**
 * Solves a task of a built-in type: the library's way in.
 * {@code TaskTypes} lists the types, and {@code Solver} gives a worksheet.
 */
package vrubka.solver;
