package vrubka.course.term;

import java.time.Instant;
import java.util.Optional;
import vrubka.course.roster.Student;

/**
 * A line of a course's class list.
 *
 * @param joined when a later list brought the student; empty for those of the first
 */
public record CourseStudent(Student student, boolean withdrawn, Optional<Instant> joined) {
    public CourseStudent(Student student) {
        this(student, false, Optional.empty());
    }

    /** In the course. An assignment may know the student by another: see {@link CourseAssignment#idOf}. */
    public String id() {
        return student.id();
    }

    public CourseStudent with(Student changed) {
        return new CourseStudent(changed, withdrawn, joined);
    }

    public CourseStudent withdrawn(boolean now) {
        return new CourseStudent(student, now, joined);
    }
}
