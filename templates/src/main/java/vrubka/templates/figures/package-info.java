/**
 * The pictures of each built-in type, for its sheet and for its solution.
 * A {@code Figure} draws from a {@code Scene}, which keeps the answers off a sheet.
 */
package vrubka.templates.figures;
