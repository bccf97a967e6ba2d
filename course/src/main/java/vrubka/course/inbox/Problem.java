package vrubka.course.inbox;

import java.util.Optional;
import vrubka.course.roster.Student;
import vrubka.solver.text.Text;

/**
 * A file that was not graded.
 *
 * @param student who sent it, as far as can be told
 * @param blank whether it was read and holds no answer to the sender's current tasks
 */
public record Problem(String origin, Optional<Student> student, Text cause, boolean blank) {
    public Problem(String origin, Optional<Student> student, Text cause) {
        this(origin, student, cause, false);
    }
}
