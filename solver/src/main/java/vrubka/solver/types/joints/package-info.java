/**
 * Joints: the notch and its laboratory test, dowels, nails in withdrawal and glued rods.
 * {@code Joints} lists the types.
 */
package vrubka.solver.types.joints;
