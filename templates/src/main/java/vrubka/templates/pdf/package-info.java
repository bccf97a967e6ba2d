/**
 * Prints our HTML on A4, with built-in fonts and nothing from outside.
 * {@code Printer} lays a booklet out once, and {@code Binder} puts it into any number of files.
 */
package vrubka.templates.pdf;
