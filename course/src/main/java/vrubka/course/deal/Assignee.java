package vrubka.course.deal;

import java.util.List;
import java.util.Optional;
import vrubka.course.roster.Student;
import vrubka.solver.task.Task;
import vrubka.templates.Variant;

/**
 * A student of an assignment with their variant.
 *
 * @param owner what the first variant was dealt to: the student's own key, or one that a team shares
 * @param tasks the current variant, one for each slot
 * @param redeals the oldest first
 */
public record Assignee(
        Student student, String owner, List<Task> tasks, List<Redeal> redeals, Optional<StudentWithdrawal> withdrawal) {
    public Assignee(Student student, String owner, List<Task> tasks) {
        this(student, owner, tasks, List.of(), Optional.empty());
    }

    /** A newcomer, with their name put on the tasks. */
    public static Assignee of(Student student, String owner, List<Task> tasks) {
        return new Assignee(student, owner, issuedTo(student.label(), tasks));
    }

    /** The same under another name or with other details. */
    public Assignee as(Student changed) {
        return new Assignee(
                changed,
                owner,
                issuedTo(changed.label(), tasks),
                redeals.stream().map(redeal -> redeal.issuedTo(changed.label())).toList(),
                withdrawal);
    }

    public Assignee with(Optional<StudentWithdrawal> otherWithdrawal) {
        return new Assignee(student, owner, tasks, redeals, otherWithdrawal);
    }

    public Assignee with(List<Task> otherTasks, List<Redeal> otherRedeals) {
        return new Assignee(student, owner, otherTasks, otherRedeals, withdrawal).as(student);
    }

    public boolean isWithdrawn() {
        return withdrawal.isPresent();
    }

    /** The number of the current variant, from 1. */
    public int round() {
        return redeals.size() + 1;
    }

    public Optional<Redeal> lastRedeal() {
        return redeals.stream().reduce((earlier, later) -> later);
    }

    /** The variant of this round. The first is the one that a team shares. */
    public List<Task> tasksOf(int round) {
        return round == round() ? tasks : redeals.get(round - 1).before();
    }

    /** The tasks that the student has no more, the oldest first. */
    public List<Task> replacedTasks() {
        return redeals.stream().flatMap(redeal -> redeal.replaced().stream()).toList();
    }

    /** As a sheet shows it. */
    public Variant variant() {
        return new Variant(student.label(), student.person().group(), tasks);
    }

    static List<Task> issuedTo(String label, List<Task> tasks) {
        return tasks.stream().map(task -> task.issuedTo(label)).toList();
    }
}
