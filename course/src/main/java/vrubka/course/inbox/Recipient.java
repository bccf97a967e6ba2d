package vrubka.course.inbox;

import java.util.List;
import vrubka.course.roster.Student;
import vrubka.solver.task.Task;

/** A student with the tasks issued to them. */
public record Recipient(Student student, List<Task> tasks) {
    public Recipient {
        tasks = List.copyOf(tasks);
    }

    boolean has(String taskId) {
        return tasks.stream().anyMatch(task -> task.id().equals(taskId));
    }
}
