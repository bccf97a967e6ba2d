package vrubka.course.issuing;

import java.util.List;
import vrubka.course.deal.Assignee;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** Gives a student the name that a later list has. The variant, the link and the work go by the student's id, and so they stay. */
final class Renaming {
    private static final Bundle MESSAGES = new Bundle("issue");

    private Renaming() {}

    static Assignment renamed(Assignment assignment, String id, String name) {
        if (Spellings.key(name).isEmpty()) {
            throw new InputException(MESSAGES.message("rename.blank"));
        }
        Student was = student(assignment, id);
        if (was.person().name().equals(name)) {
            return assignment;
        }
        List<Assignee> assignees = assignment.enrolled();
        Student now =
                was.renamed(name, assignees.stream().map(Assignee::student).toList());
        return assignment.with(assignment.enrolled(id).orElseThrow().as(now));
    }

    static Student student(Assignment assignment, String id) {
        return assignment.enrolled().stream()
                .map(Assignee::student)
                .filter(student -> student.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.message("rename.unknown", id)));
    }
}
