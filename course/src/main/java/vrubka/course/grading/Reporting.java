package vrubka.course.grading;

import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Language;
import vrubka.templates.Documents;

/** Makes pages about the stored work. No file is changed, but for the cache. */
public record Reporting(AssignmentFolder folder) {
    /** The class report. */
    public String report(Language language) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            ClassMarks marks = marks(assignment);
            return MarkedWork.report(assignment.title(), listed(marks))
                    .html(documents(assignment, language, transaction), language);
        }
    }

    /** The results as they stand. */
    public Gradebook gradebook() {
        try (Transaction ignored = folder.begin()) {
            ClassMarks marks = marks(folder.read());
            return marks.gradebook(listed(marks));
        }
    }

    /** A student's feedback, with the teacher's scores if there are any. */
    public Optional<String> feedback(String who, Language language) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            return marks(assignment)
                    .mark(Assignees.find(who, assignment))
                    .feedback(assignment.title(), documents(assignment, language, transaction));
        }
    }

    private static List<MarkedWork> listed(ClassMarks marks) {
        List<MarkedWork> results = marks.markAll(() -> {});
        marks.keep();
        return marks.listed(results);
    }

    private ClassMarks marks(Assignment assignment) {
        return new ClassMarks(assignment, new StoredMarks(folder, assignment.plan()));
    }

    private Documents documents(Assignment assignment, Language language, Transaction transaction) {
        return new Documents(
                language,
                folder.templates(Optional.empty(), transaction),
                assignment.plan().catalogue());
    }
}
