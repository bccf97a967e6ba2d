/**
 * A course: a folder with one class list and many assignments, each in a sub-folder that also works alone.
 * Its use cases keep the list and the assignments in step, and add the marks up for the term.
 */
package vrubka.course.term;
