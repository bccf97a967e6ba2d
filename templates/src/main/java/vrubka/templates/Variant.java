package vrubka.templates;

import java.util.List;
import java.util.Optional;
import vrubka.solver.task.Task;

/**
 * The tasks of one student.
 *
 * @param student a display name that no classmate has; the sheet writes it into {@code answers.json}
 */
public record Variant(String student, Optional<String> group, List<Task> tasks) {
    public Variant {
        tasks = List.copyOf(tasks);
    }
}
