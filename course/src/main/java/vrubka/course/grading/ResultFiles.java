package vrubka.course.grading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import vrubka.course.cache.Fingerprint;
import vrubka.course.deal.Plan;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.io.Parallel;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Documents;
import vrubka.templates.Templates;

/** Writes the files that follow from the marks: the gradebooks, the class report and the students' feedback. */
public record ResultFiles(AssignmentFolder folder, Transaction transaction, Progress progress) {
    private static final String FOR_MOODLE = "gradebook-moodle.csv";
    private static final Bundle MESSAGES = new Bundle("grade");

    /** Marks whatever has changed, writes the files that it shows in and commits, with this student alone among the graded. */
    public Grading.Result commit(ClassMarks marks, Student changed) {
        return commit(
                marks, Optional.empty(), List.of(), entry -> entry.student().equals(changed));
    }

    /** The same with templates that take the place of the assignment's, and with the warnings so far. */
    public Grading.Result commit(
            ClassMarks marks, Optional<Templates> templates, List<Text> earlier, Predicate<GradebookLine> graded) {
        Plan plan = marks.assignment().plan();
        Language language = plan.language();
        Templates used = folder.templates(templates, transaction);
        var documents = new Documents(language, used, plan.catalogue());
        int steps = 2 * marks.assignment().assignees().size();
        Runnable step = () -> progress.advance(steps);
        List<MarkedWork> results = marks.markAll(step);
        List<MarkedWork> listed = marks.listed(results);
        Gradebook gradebook = marks.gradebook(listed);

        String title = gradebook.title();
        List<String> keys = listed.stream().map(marks::key).toList();
        String look = Fingerprint.of(title, language, used.own(), pictures(plan));
        var files = new CurrentFiles(folder, transaction);

        // The workbook goes first, since one thread writes it while the others do the rest.
        var outputs = new ArrayList<Runnable>();
        outputs.add(() -> files.write(
                Grading.GRADEBOOK,
                Fingerprint.of(title, language, keys, columns(gradebook), gradebook.problems(), gradebook.withdrawn()),
                out -> GradebookFiles.xlsx(gradebook, language, out)));
        outputs.add(() -> files.write(
                Grading.REPORT,
                Fingerprint.of(look, keys),
                text(() -> MarkedWork.report(title, listed).html(documents, language))));
        results.forEach(marked -> outputs.add(() -> {
            String page = "feedback/" + marked.assignee().student().id() + ".html";
            if (marked.entry().isGraded()) {
                files.write(
                        page,
                        Fingerprint.of(look, marks.key(marked)),
                        text(() -> marked.feedback(title, documents).orElseThrow()));
            } else {
                transaction.remove(page);
            }
            step.run();
        }));
        var warnings = new ArrayList<>(earlier);
        outputs.add(() -> warnings.addAll(writeCsv(gradebook, language)));
        Parallel.forEach(outputs, Runnable::run);
        transaction.commit();
        marks.keep();
        files.keep();
        return new Grading.Result(
                gradebook,
                results.stream().map(MarkedWork::entry).filter(graded).toList(),
                warnings);
    }

    private static Transaction.Content text(Supplier<String> page) {
        return out -> out.write(page.get().getBytes(StandardCharsets.UTF_8));
    }

    private static List<Map<String, byte[]>> pictures(Plan plan) {
        return plan.own().files().stream().map(ExerciseFile::pictures).toList();
    }

    private static List<Text> columns(Gradebook gradebook) {
        return gradebook.types().stream().map(type -> Glossary.of(type).title()).toList();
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
