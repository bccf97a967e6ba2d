package vrubka.app.store;

import java.util.List;
import vrubka.app.deal.Member;
import vrubka.app.deal.Plan;
import vrubka.solver.task.Task;

/** An issued assignment: who has which variant, and what the variants were made from. */
public record Assignment(String title, Plan plan, List<Member> members) {
    public List<Task> tasks() {
        return members.stream().flatMap(member -> member.tasks().stream()).toList();
    }
}
