package vrubka.course.store;

import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Plan;
import vrubka.solver.task.Task;

/**
 * An issued assignment: who has which variant, and what the variants were made from.
 *
 * @param enrolled everybody, the withdrawn too
 * @param draftsCount whether work saved on the web counts at the deadline, until the teacher says otherwise there
 */
public record Assignment(String title, Plan plan, List<Assignee> enrolled, boolean draftsCount) {
    /** A new assignment. */
    public Assignment(String title, Plan plan, List<Assignee> enrolled) {
        this(title, plan, enrolled, true);
    }

    /** Those who take part. */
    public List<Assignee> assignees() {
        return enrolled.stream().filter(assignee -> !assignee.isWithdrawn()).toList();
    }

    public List<Assignee> withdrawn() {
        return enrolled.stream().filter(Assignee::isWithdrawn).toList();
    }

    public Optional<Assignee> enrolled(String id) {
        return enrolled.stream()
                .filter(assignee -> assignee.student().id().equals(id))
                .findFirst();
    }

    /** With this in place of the student who has the same id. */
    public Assignment with(Assignee changed) {
        String id = changed.student().id();
        return new Assignment(
                title,
                plan,
                enrolled.stream()
                        .map(assignee -> assignee.student().id().equals(id) ? changed : assignee)
                        .toList(),
                draftsCount);
    }

    /** The current ones of everybody enrolled. */
    public List<Task> tasks() {
        return enrolled.stream().flatMap(assignee -> assignee.tasks().stream()).toList();
    }

    public List<Task> replacedTasks() {
        return enrolled.stream()
                .flatMap(assignee -> assignee.replacedTasks().stream())
                .toList();
    }
}
