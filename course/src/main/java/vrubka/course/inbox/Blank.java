package vrubka.course.inbox;

import vrubka.course.roster.Student;

/**
 * A form or a row of a table with no answer in it.
 *
 * @param row whether it is a row of the table of paper hand-ins
 */
public record Blank(Student student, String origin, boolean row) {
    /** Whether that hand-in came from the same table, when the row was filled. */
    public boolean erases(HandIn earlier) {
        return row && earlier.isRowOf(origin);
    }
}
