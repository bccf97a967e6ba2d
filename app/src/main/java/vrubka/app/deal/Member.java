package vrubka.app.deal;

import java.util.List;
import vrubka.app.roster.Student;
import vrubka.solver.task.Task;

/**
 * A student of an assignment with their variant.
 *
 * @param owner what the variant was dealt to: the student's own key, or one that a team shares
 * @param tasks one for each slot
 */
public record Member(Student student, String owner, List<Task> tasks) {
    /** With the student's name put on the tasks. */
    public static Member of(Student student, String owner, List<Task> tasks) {
        return new Member(
                student,
                owner,
                tasks.stream().map(task -> task.issuedTo(student.label())).toList());
    }
}
