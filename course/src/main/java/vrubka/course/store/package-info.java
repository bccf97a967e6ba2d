/**
 * An assignment's folder, which is the truth for the commands and the web alike.
 * Every change to it goes through one transaction.
 */
package vrubka.course.store;
