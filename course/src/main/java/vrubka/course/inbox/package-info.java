/**
 * Gathers students' work from files, folders, zips and the table of paper hand-ins.
 * Settles whose each piece is, and stores nothing.
 */
package vrubka.course.inbox;
