package vrubka.web.served;

import java.util.List;
import vrubka.course.deal.Assignee;
import vrubka.course.roster.Student;
import vrubka.solver.task.Task;

/** One student's place in the assignment. */
public record ServedVariant(Snapshot snapshot, Assignee assignee) {
    public Student student() {
        return assignee.student();
    }

    public String id() {
        return student().id();
    }

    public List<Task> tasks() {
        return assignee.tasks();
    }

    public String title() {
        return snapshot.assignment().title();
    }
}
