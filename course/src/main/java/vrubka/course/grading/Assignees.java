package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Redeal;
import vrubka.course.inbox.Inbox;
import vrubka.course.inbox.Recipient;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** Looks among an assignment's students. */
public final class Assignees {
    private static final Bundle MESSAGES = new Bundle("grade");

    private Assignees() {}

    public static List<Recipient> recipients(List<Assignee> assignees) {
        return assignees.stream()
                .map(assignee -> new Recipient(
                        assignee.student(),
                        assignee.tasks(),
                        assignee.redeals().stream().map(Redeal::before).toList()))
                .toList();
    }

    /** With each signer of a numbered variant as a member who has that variant. */
    static Assignment withSigners(Assignment assignment, Map<Student, Student> signers) {
        var assignees = new ArrayList<>(assignment.enrolled());
        signers.forEach((signer, variant) -> {
            Assignee signed = find(variant.id(), assignment);
            List<Redeal> redeals = signed.redeals().stream()
                    .map(redeal -> redeal.with(Redeal.Result.NONE))
                    .toList();
            assignees.add(signed.with(signed.tasks(), redeals).as(signer));
        });
        return new Assignment(assignment.title(), assignment.plan(), List.copyOf(assignees), assignment.draftsCount());
    }

    /**
     * By a name, an id or an e-mail.
     *
     * @throws InputException if that is nobody or several students
     */
    public static Student find(String who, List<Student> students) {
        List<Student> byId =
                students.stream().filter(student -> student.id().equals(who)).toList();
        List<Student> found = byId.isEmpty() ? Inbox.whoIs(who, students) : byId;
        if (found.size() != 1) {
            throw new InputException(MESSAGES.message(
                    found.isEmpty() ? "student.unknown" : "student.ambiguous",
                    who,
                    found.stream()
                            .map(student -> student.label() + " [" + student.id() + "]")
                            .toList()));
        }
        return found.get(0);
    }

    /** The same among everybody enrolled. */
    public static Assignee find(String who, Assignment assignment) {
        Student student =
                find(who, assignment.enrolled().stream().map(Assignee::student).toList());
        return assignment.enrolled(student.id()).orElseThrow();
    }

    /** The same, but one who is withdrawn is refused. */
    public static Assignee findActive(String who, Assignment assignment) {
        Assignee assignee = find(who, assignment);
        if (assignee.isWithdrawn()) {
            throw new InputException(new Bundle("students")
                    .message("is-withdrawn", assignee.student().label()));
        }
        return assignee;
    }
}
