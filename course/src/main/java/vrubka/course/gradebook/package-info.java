/**
 * The results of a class, with the teacher's own scores and marks.
 * Writes them as a workbook, as CSV and for Moodle.
 */
package vrubka.course.gradebook;
