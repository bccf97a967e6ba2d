package vrubka.course.grading;

import java.util.function.BiFunction;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Rulings;
import vrubka.course.io.Progress;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Overrides;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** Sets a student's score or mark by hand, or takes it back, and writes the gradebook, the feedback and the report anew. */
public record Overriding(AssignmentFolder folder, Progress progress) {
    /**
     * Changes what the teacher has set for one student.
     *
     * @param who a name, an id or an e-mail
     * @param change gives the student's new rulings from the present ones
     * @return with that student alone among the graded
     * @throws InputException if that is nobody or several students, or a score is for a task or step that is not theirs
     */
    public Grading.Result change(String who, BiFunction<SheetParts, Rulings, Rulings> change) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            Assignee assignee = Assignees.findActive(who, assignment);
            var marks = new ClassMarks(assignment, new StoredMarks(folder, assignment.plan()));
            var parts = new SheetParts(assignee, assignment.plan().own());
            String id = assignee.student().id();
            Rulings before = marks.rulings().getOrDefault(id, Rulings.NONE);
            Rulings rulings = change.apply(parts, before);
            rulings.without(before.all()::contains).parts().forEach(parts::require);
            if (rulings.equals(before) && !assignee.redeals().isEmpty()) {
                Rulings counted = CountedVariant.of(assignee, new Submissions(folder).read(assignee.student()), before)
                        .rulings();
                if (!change.apply(parts, counted)
                        .all()
                        .containsAll(counted.without(before.all()::contains).all())) {
                    throw new InputException(new Bundle("students").message("ruling.on-record"));
                }
            }
            marks.rulings().put(id, rulings);
            new Overrides(folder).write(marks.rulings(), transaction);
            return new ResultFiles(folder, transaction, progress).commit(marks, assignee.student());
        }
    }
}
