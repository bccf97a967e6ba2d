package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.io.Parallel;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Documents;
import vrubka.templates.Templates;

/** Writes the files that follow from the marks: the gradebooks, the class report and the students' feedback. */
public record ResultFiles(AssignmentFolder folder, Transaction transaction, Progress progress) {
    private static final String FOR_MOODLE = "gradebook-moodle.csv";
    private static final Bundle MESSAGES = new Bundle("grade");

    /** Marks the class, writes the files and commits, with this student alone among the graded. */
    public Grading.Result commit(ClassMarks marks, Student changed) {
        return commit(
                marks, Optional.empty(), List.of(), entry -> entry.student().equals(changed));
    }

    /** The same with templates that take the place of the assignment's, and with the warnings so far. */
    public Grading.Result commit(
            ClassMarks marks, Optional<Templates> templates, List<Text> earlier, Predicate<GradebookLine> graded) {
        Language language = marks.assignment().plan().language();
        var documents = new Documents(
                language,
                folder.templates(templates, transaction),
                marks.assignment().plan().catalogue());
        int steps = 2 * marks.assignment().assignees().size();
        Runnable step = () -> progress.advance(steps);
        List<MarkedWork> results = marks.markAll(step);
        List<MarkedWork> listed = marks.listed(results);
        Gradebook gradebook = marks.gradebook(listed);

        // The workbook goes first, since one thread writes it while the others do the rest.
        var outputs = new ArrayList<Runnable>();
        outputs.add(() -> transaction.stream(Grading.GRADEBOOK, out -> GradebookFiles.xlsx(gradebook, language, out)));
        outputs.add(() -> transaction.write(
                Grading.REPORT, MarkedWork.report(gradebook.title(), listed).html(documents, language)));
        results.forEach(marked -> outputs.add(() -> {
            writeFeedback(marked, gradebook.title(), documents);
            step.run();
        }));
        Parallel.forEach(outputs, Runnable::run);
        var warnings = new ArrayList<>(earlier);
        warnings.addAll(writeCsv(gradebook, language));
        transaction.commit();
        return new Grading.Result(
                gradebook,
                results.stream().map(MarkedWork::entry).filter(graded).toList(),
                warnings);
    }

    private void writeFeedback(MarkedWork marked, String title, Documents documents) {
        String page = "feedback/" + marked.assignee().student().id() + ".html";
        marked.feedback(title, documents)
                .ifPresentOrElse(html -> transaction.write(page, html), () -> transaction.remove(page));
    }

    private List<Text> writeCsv(Gradebook gradebook, Language language) {
        transaction.write("gradebook.csv", GradebookFiles.csv(gradebook, language));
        List<String> leftOut = GradebookFiles.leftOutOfMoodle(gradebook).stream()
                .map(Student::label)
                .toList();
        long scored = gradebook.entries().stream()
                .filter(entry -> entry.score().isPresent())
                .count();
        if (leftOut.size() == scored && !folder.has(FOR_MOODLE)) {
            return List.of();
        }
        transaction.write(FOR_MOODLE, GradebookFiles.moodleCsv(gradebook, language));
        var warnings = new ArrayList<Text>();
        if (!leftOut.isEmpty()) {
            warnings.add(MESSAGES.message("not-in-moodle", FOR_MOODLE, leftOut));
        }
        List<String> markedByHand = gradebook.entries().stream()
                .filter(entry ->
                        entry.rulings().mark().isPresent() && entry.override().isEmpty())
                .map(entry -> entry.student().label())
                .toList();
        if (!markedByHand.isEmpty()) {
            warnings.add(MESSAGES.message("marks-not-in-moodle", FOR_MOODLE, markedByHand));
        }
        return warnings;
    }
}
