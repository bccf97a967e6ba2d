/**
 * Forces and deflections in beams and plane trusses.
 * Plain numbers: it knows nothing of timber or of the norm.
 */
package vrubka.solver.statics;
