package vrubka.course.store;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.solver.task.Task;

/**
 * A photo or a PDF of a student's working.
 *
 * @param number counted from 1 among all that the student ever attached
 * @param name as the student's device called it; only ever shown
 * @param tasks the ids of the tasks that the student had then
 */
public record Attachment(
        int number,
        String name,
        AttachmentKind kind,
        long bytes,
        String sha256,
        List<String> tasks,
        Instant received,
        Optional<Instant> removed) {

    public static List<String> tasksOf(Assignee assignee) {
        return assignee.tasks().stream().map(Task::id).toList();
    }

    /** False once every task has been dealt anew. */
    public boolean isAbout(Assignee assignee) {
        return !Collections.disjoint(tasks, tasksOf(assignee));
    }

    /** Whether it is part of the student's present work. */
    public boolean standsFor(Assignee assignee) {
        return removed.isEmpty() && isAbout(assignee);
    }

    public Attachment removedAt(Instant time) {
        return new Attachment(number, name, kind, bytes, sha256, tasks, received, Optional.of(time));
    }
}
