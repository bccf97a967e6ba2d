package vrubka.course.inbox;

import java.util.List;
import java.util.stream.Stream;
import vrubka.course.roster.Student;
import vrubka.solver.task.Task;

/**
 * A student with the tasks issued to them.
 *
 * @param earlier the variants that they had before, whose files are still theirs
 */
public record Recipient(Student student, List<Task> tasks, List<List<Task>> earlier) {
    public Recipient {
        tasks = List.copyOf(tasks);
        earlier = List.copyOf(earlier);
    }

    public Recipient(Student student, List<Task> tasks) {
        this(student, tasks, List.of());
    }

    /** The student with each variant by itself, the current one first. */
    Stream<Recipient> variants() {
        return Stream.concat(Stream.of(this), earlier.stream().map(variant -> new Recipient(student, variant)));
    }

    /** Of every variant. */
    List<Task> allTasks() {
        return earlier.isEmpty()
                ? tasks
                : variants().flatMap(one -> one.tasks.stream()).distinct().toList();
    }

    boolean has(String taskId) {
        return allTasks().stream().anyMatch(task -> task.id().equals(taskId));
    }
}
