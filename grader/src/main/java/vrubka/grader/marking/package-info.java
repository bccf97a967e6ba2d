/**
 * Gives each step, design and verdict its credit, and names the mistake behind a wrong number.
 * {@code TaskMarker} starts it; every judgement is another run of the calculation.
 */
package vrubka.grader.marking;
