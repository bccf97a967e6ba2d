/**
 * Marks the stored work, and writes the gradebook, the feedback and the report.
 * Also the teacher's say in it: own scores, and which hand-in counts.
 */
package vrubka.course.grading;
