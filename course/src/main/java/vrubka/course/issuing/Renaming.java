package vrubka.course.issuing;

import java.util.List;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Progress;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** Gives a student another name. The variant, the link and the work go by the student's id, and so they stay. */
public record Renaming(AssignmentFolder folder, Progress progress) {
    private static final Bundle MESSAGES = new Bundle("issue");

    /**
     * Renames the student with this id, writes their sheets and the teacher's anew, and gives the student as renamed.
     *
     * @throws InputException if there is no such student, the name is blank, or the folder is busy or cannot be written
     */
    public Student rename(String id, String name) {
        try (Transaction transaction = folder.begin()) {
            Assignment before = folder.read();
            Assignment after = renamed(before, id, name);
            new Issuing(folder, progress).publish(before, after, transaction);
            return student(after, id);
        }
    }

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
        return new Assignment(
                assignment.title(),
                assignment.plan(),
                assignees.stream()
                        .map(assignee -> assignee.student().equals(was) ? assignee.as(now) : assignee)
                        .toList(),
                assignment.draftsCount());
    }

    static Student student(Assignment assignment, String id) {
        return assignment.enrolled().stream()
                .map(Assignee::student)
                .filter(student -> student.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.message("rename.unknown", id)));
    }
}
