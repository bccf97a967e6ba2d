package vrubka.course.deal;

import java.time.Instant;

/**
 * That a student takes no part in an assignment. Their variant and their work stay.
 *
 * @param reason may be empty
 * @param fromCourse whether they have left the whole course, and are not just excused from this assignment
 */
public record StudentWithdrawal(Instant time, String reason, boolean fromCourse) {}
