/**
 * Messages in both languages, numbers as they are printed, and the refusal of bad input.
 * A {@code Text} takes its language only when it is shown.
 */
package vrubka.solver.text;
