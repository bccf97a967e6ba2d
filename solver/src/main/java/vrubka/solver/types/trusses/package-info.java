/**
 * Roof trusses, from the loads to the sections and joints.
 * {@code Trusses} lists the types.
 */
package vrubka.solver.types.trusses;
