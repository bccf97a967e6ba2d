/**
 * Issues an assignment, takes newcomers in, and writes the sheets and keys.
 * A variant that was issued never changes here.
 */
package vrubka.course.issuing;
