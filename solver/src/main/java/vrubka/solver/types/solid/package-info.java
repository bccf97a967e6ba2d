/**
 * Design resistances, and solid members in tension, compression and bending.
 * {@code SolidMembers} lists the types.
 */
package vrubka.solver.types.solid;
