/**
 * Beams and roofs: decking, purlins, and pitched beams of glulam and of plywood.
 * {@code BeamsAndRoofs} lists the types.
 */
package vrubka.solver.types.roofs;
