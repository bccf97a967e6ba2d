package vrubka.course.students;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.StudentWithdrawal;
import vrubka.course.grading.Assignees;
import vrubka.course.grading.ClassMarks;
import vrubka.course.grading.StoredMarks;
import vrubka.course.inbox.Problem;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Reissuing;
import vrubka.course.roster.CorrectedDetails;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Rejections;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Language;

/** A student's place in one assignment. Each change does nothing if it has been made, so a run cut short can be repeated. */
record Participation(AssignmentFolder folder, String id, Progress progress) {
    ChangeReport correct(CorrectedDetails correction) {
        return change((assignee, classmates) -> assignee.as(correction.of(assignee.student(), classmates)));
    }

    /** One who was excused from this assignment stays so, whatever becomes of them in the course. */
    ChangeReport withdraw(StudentWithdrawal withdrawal) {
        return change(
                (assignee, classmates) -> assignee.isWithdrawn() ? assignee : assignee.with(Optional.of(withdrawal)));
    }

    ChangeReport restore(Predicate<StudentWithdrawal> lifted) {
        return change(
                (assignee, classmates) -> assignee.with(assignee.withdrawal().filter(lifted.negate())));
    }

    private ChangeReport change(BiFunction<Assignee, List<Student>, Assignee> change) {
        try (Transaction transaction = folder.begin()) {
            Assignment before = folder.read();
            Assignee was = Assignees.find(id, before);
            Assignee now = change.apply(
                    was, before.enrolled().stream().map(Assignee::student).toList());
            if (now.equals(was)) {
                return ChangeReport.NOTHING;
            }
            var marks = new ClassMarks(before.with(now), new StoredMarks(folder, before.plan()));
            if (was.isWithdrawn() && !now.isWithdrawn()) {
                marks.setRejected(marks.rejected().stream()
                        .filter(problem -> !awaitedRestoring(problem))
                        .toList());
                new Rejections(folder).write(marks.rejected(), transaction);
            }
            return ChangeReport.warning(new Reissuing(folder, progress).commit(before, marks, transaction))
                    .and(ChangeReport.warning(folder.outOfDate()));
        }
    }

    private boolean awaitedRestoring(Problem problem) {
        return problem.student().map(Student::id).equals(Optional.of(id))
                && problem.cause().in(Language.EN).equals(ClassMarks.WITHDRAWN.in(Language.EN));
    }
}
