/**
 * Built-up members on yielding ties: the column and the beam.
 * {@code BuiltUpMembers} lists the types.
 */
package vrubka.solver.types.builtup;
