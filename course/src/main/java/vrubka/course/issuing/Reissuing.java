package vrubka.course.issuing;

import java.util.List;
import java.util.Optional;
import vrubka.course.grading.ClassMarks;
import vrubka.course.grading.Grading;
import vrubka.course.grading.ResultFiles;
import vrubka.course.io.Progress;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Text;

/** Stores a change to an assignment's students, with every file that follows from it. */
public record Reissuing(AssignmentFolder folder, Progress progress) {
    /** Commits the assignment that these marks are of, and gives the warnings. A class never graded gets no gradebook. */
    public List<Text> commit(Assignment before, ClassMarks marks, Transaction transaction) {
        Assignment after = marks.assignment();
        folder.write(after, transaction);
        new Handouts(folder, after, HandoutOptions.UNCHANGED, transaction).write(before, progress);
        if (!folder.has(Grading.GRADEBOOK)) {
            transaction.commitDurably();
            return List.of();
        }
        return new ResultFiles(folder, transaction, total -> {})
                .commit(marks, Optional.empty(), List.of(), entry -> false)
                .warnings();
    }
}
