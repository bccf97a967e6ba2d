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
final class Assignees {
    private static final Bundle MESSAGES = new Bundle("grade");

    private Assignees() {}

    static List<Recipient> recipients(Assignment assignment) {
        return assignment.assignees().stream()
                .map(assignee -> new Recipient(assignee.student(), assignee.tasks()))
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
    static Assignee find(String who, Assignment assignment) {
        List<Student> students =
                assignment.enrolled().stream().map(Assignee::student).toList();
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
        return assignment.enrolled().get(students.indexOf(found.get(0)));
    }
}
