/**
 * Marks a student's answers to a task: the library's way in.
 * {@code Grader} joins the packages {@code reading} and {@code marking}.
 */
package vrubka.grader;
