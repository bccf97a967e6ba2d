/**
 * Sets formulas and numbers as a book does, in HTML or on one line of text.
 * {@code Typesetter} turns a formula into a {@code Box}.
 */
package vrubka.templates.typeset;
