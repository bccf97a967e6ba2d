package vrubka.course.store;

import java.time.Instant;

/**
 * The deadline that a student had before a retake. Work of that time is still held against it.
 *
 * @param until when the last of that work came
 */
public record PastDeadline(Instant deadline, Instant until) {}
