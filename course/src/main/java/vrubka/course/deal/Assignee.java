package vrubka.course.deal;

import java.util.List;
import vrubka.course.roster.Student;
import vrubka.solver.task.Task;
import vrubka.templates.Variant;

/**
 * A student of an assignment with their variant.
 *
 * @param owner what the variant was dealt to: the student's own key, or one that a team shares
 * @param tasks one for each slot
 */
public record Assignee(Student student, String owner, List<Task> tasks) {
    /** With the student's name put on the tasks. */
    public static Assignee of(Student student, String owner, List<Task> tasks) {
        return new Assignee(
                student,
                owner,
                tasks.stream().map(task -> task.issuedTo(student.label())).toList());
    }

    /** As a sheet shows it. */
    public Variant variant() {
        return new Variant(student.label(), student.person().group(), tasks);
    }
}
