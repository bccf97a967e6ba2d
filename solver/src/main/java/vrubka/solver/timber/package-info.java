/**
 * The engineering that several types share: resistances, sections, buckling and fasteners.
 * {@code Corrections} names what differs between revisions of the method.
 */
package vrubka.solver.timber;
