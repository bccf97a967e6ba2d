package vrubka.course.store;

import java.util.List;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Plan;
import vrubka.solver.task.Task;

/**
 * An issued assignment: who has which variant, and what the variants were made from.
 *
 * @param draftsCount whether work saved on the web counts at the deadline, until the teacher says otherwise there
 */
public record Assignment(String title, Plan plan, List<Assignee> assignees, boolean draftsCount) {
    /** A new assignment. */
    public Assignment(String title, Plan plan, List<Assignee> assignees) {
        this(title, plan, assignees, true);
    }

    public List<Task> tasks() {
        return assignees.stream().flatMap(assignee -> assignee.tasks().stream()).toList();
    }
}
