/**
 * The norm's tables, read from data files.
 * {@code Norms} names the editions, and a cell remembers where it was read.
 */
package vrubka.solver.norms;
