package vrubka.course.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Rubric;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.store.Assessments;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;

/** Changes the parts that the teacher marks, or one student's points for them, and writes the results anew. */
public record Assessing(AssignmentFolder folder, Progress progress) {
    /**
     * Changes the rubric.
     *
     * @throws InputException if the new one cannot be used
     */
    public Grading.Result changeRubric(Function<Assessments, Rubric> change) {
        try (Transaction transaction = folder.begin()) {
            Assessments before = Assessments.read(folder);
            ClassMarks marks = stage(before.with(change.apply(before)), folder.read(), transaction);
            return new ResultFiles(folder, transaction, progress)
                    .commit(marks, Optional.empty(), List.of(), line -> false);
        }
    }

    /**
     * Changes the points of the student with this name, id or e-mail.
     *
     * @return with that student alone among the graded
     * @throws InputException if that is nobody or several students
     */
    public Grading.Result mark(String who, UnaryOperator<Assessment> change) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            Student student = Assignees.find(who, assignment).student();
            Assessments before = Assessments.read(folder);
            ClassMarks marks = stage(before.with(student, change.apply(before.of(student))), assignment, transaction);
            return new ResultFiles(folder, transaction, progress).commit(marks, student);
        }
    }

    private ClassMarks stage(Assessments changed, Assignment assignment, Transaction transaction) {
        changed.write(transaction);
        return new ClassMarks(assignment, new StoredMarks(folder, assignment.plan()).with(changed));
    }
}
