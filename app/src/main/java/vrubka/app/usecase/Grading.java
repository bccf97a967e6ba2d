package vrubka.app.usecase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.app.deal.Member;
import vrubka.app.gradebook.Entry;
import vrubka.app.gradebook.Gradebook;
import vrubka.app.gradebook.GradebookFiles;
import vrubka.app.gradebook.ScoreOverride;
import vrubka.app.inbox.Inbox;
import vrubka.app.io.FileFaults;
import vrubka.app.io.Parallel;
import vrubka.app.roster.Student;
import vrubka.app.settings.Settings;
import vrubka.app.store.Assignment;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.store.Overrides;
import vrubka.app.store.Transaction;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Documents;
import vrubka.templates.Templates;

/** Takes in submissions, marks everybody's work under the current rules, and writes the gradebook, the feedback and the report. */
public record Grading(AssignmentFolder folder, Clock clock, Progress progress) {
    public static final String GRADEBOOK = "gradebook.xlsx";
    public static final String REPORT = "teacher/report.html";

    private static final String FOR_MOODLE = "gradebook-moodle.csv";
    private static final Bundle MESSAGES = new Bundle("grade");

    /**
     * The whole class's marks.
     *
     * @param graded the students whose work was given in this run, or all who have any when no file was given
     */
    public record Result(Gradebook gradebook, List<Entry> graded, List<Text> warnings) {}

    /**
     * Does all of it or nothing. A submission that cannot be used is listed in the gradebook and stops nothing.
     *
     * @param files files, folders and zips; with none, the stored work is marked again
     * @param settings their marking, if they have any, replaces that of the folder's settings file
     * @throws InputException if the folder or the settings cannot be used
     */
    public Result grade(List<Path> files, Settings settings) {
        return grade(files, settings, Optional.empty());
    }

    /** The same, with templates that take the place of the assignment's from now on. */
    public Result grade(List<Path> files, Settings settings, Optional<Templates> given) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            var documents = new Documents(assignment.plan().language(), folder.templates(given, transaction));
            Result result = grade(assignment, files, settings, new Overrides(folder).read(), documents, transaction);
            transaction.commit();
            return result;
        }
    }

    /**
     * Sets a student's score, or takes it back, and writes the gradebook, the feedback and the report anew.
     *
     * @param who a name, an id or an e-mail
     * @return with that student alone among the graded
     * @throws InputException if that is nobody or several students
     */
    public Result override(String who, Optional<ScoreOverride> score) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            Student student = find(who, assignment).student();
            var store = new Overrides(folder);
            var overrides = new HashMap<>(store.read());
            score.ifPresentOrElse(own -> overrides.put(student.id(), own), () -> overrides.remove(student.id()));
            store.write(overrides, transaction);
            var documents =
                    new Documents(assignment.plan().language(), folder.templates(Optional.empty(), transaction));
            Result result = grade(assignment, List.of(), Settings.NONE, overrides, documents, transaction);
            transaction.commit();
            List<Entry> changed = result.gradebook().entries().stream()
                    .filter(entry -> entry.student().equals(student))
                    .toList();
            if (changed.get(0).score().isEmpty()) {
                removeFeedback(student);
            }
            return new Result(result.gradebook(), changed, result.warnings());
        }
    }

    /** The class report on the stored work, as a page. No file is changed. */
    public String report(Language language) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            return Marked.report(assignment.title(), markStored(assignment.members(), transaction, assignment))
                    .html(new Documents(language, folder.templates(Optional.empty(), transaction)), language);
        }
    }

    /** A student's feedback page, with the teacher's score if there is one. No file is changed. */
    public Optional<String> feedback(String who, Language language) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            return markStored(List.of(find(who, assignment)), transaction, assignment)
                    .get(0)
                    .feedback(
                            assignment.title(),
                            new Documents(language, folder.templates(Optional.empty(), transaction)));
        }
    }

    private Result grade(
            Assignment assignment,
            List<Path> files,
            Settings settings,
            Map<String, ScoreOverride> overrides,
            Documents documents,
            Transaction transaction) {
        var warnings = new ArrayList<Text>();
        MarkingRules rules = rules(assignment, settings, transaction, warnings);
        Intake intake = Intake.of(files, folder, assignment, clock.instant(), transaction);
        warnings.addAll(intake.warnings());

        Language language = assignment.plan().language();
        int steps = 2 * assignment.members().size();
        List<Marked> results = Parallel.map(assignment.members(), member -> {
            Marked marked = mark(member, intake, overrides, rules);
            progress.advance(steps);
            return marked;
        });
        List<Entry> entries = results.stream().map(Marked::entry).toList();
        var gradebook =
                new Gradebook(assignment.title(), assignment.plan().types(), entries, intake.problems(), rules.scale());
        writeDocuments(gradebook, results, documents, language, transaction, () -> progress.advance(steps));
        warnings.addAll(writeCsv(gradebook, language, transaction));
        List<Entry> graded = entries.stream()
                .filter(entry -> entry.work().isPresent() && (files.isEmpty() || intake.wasGiven(entry.student())))
                .toList();
        return new Result(gradebook, graded, warnings);
    }

    private List<Marked> markStored(List<Member> members, Transaction transaction, Assignment assignment) {
        var part = new Assignment(assignment.title(), assignment.plan(), members);
        Intake intake = Intake.of(List.of(), folder, part, clock.instant(), transaction);
        Map<String, ScoreOverride> overrides = new Overrides(folder).read();
        MarkingRules rules = folder.settings().marking().orElse(MarkingRules.DEFAULT);
        return Parallel.map(members, member -> mark(member, intake, overrides, rules));
    }

    private static Member find(String who, Assignment assignment) {
        List<Student> students =
                assignment.members().stream().map(Member::student).toList();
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
        return assignment.members().get(students.indexOf(found.get(0)));
    }

    private void removeFeedback(Student student) {
        Path page = folder.root().resolve(feedbackFile(student));
        try {
            Files.deleteIfExists(page);
        } catch (IOException e) {
            throw FileFaults.writing(page, e);
        }
    }

    private static String feedbackFile(Student student) {
        return "feedback/" + student.id() + ".html";
    }

    private MarkingRules rules(Assignment assignment, Settings given, Transaction transaction, List<Text> warnings) {
        Settings stored = folder.settings();
        given.over(stored)
                .conflictsWith(assignment.plan())
                .forEach(conflict -> warnings.add(MESSAGES.message("ignored", conflict)));
        MarkingRules before = stored.marking().orElse(MarkingRules.DEFAULT);
        MarkingRules rules = given.marking().orElse(before);
        if (!rules.equals(before)) {
            // Stored, or the next late file would quietly bring everybody's old marks back.
            warnings.addAll(folder.writeSettings(assignment, rules, transaction));
        }
        return rules;
    }

    private static Marked mark(Member member, Intake intake, Map<String, ScoreOverride> overrides, MarkingRules rules) {
        Student student = member.student();
        return Marked.of(member, intake.handOver(student), Optional.ofNullable(overrides.get(student.id())), rules);
    }

    /** The workbook goes first, since one thread writes it while the others do the rest. */
    private static void writeDocuments(
            Gradebook gradebook,
            List<Marked> results,
            Documents documents,
            Language language,
            Transaction transaction,
            Runnable step) {
        var outputs = new ArrayList<Runnable>();
        outputs.add(() -> transaction.stream(GRADEBOOK, out -> GradebookFiles.xlsx(gradebook, language, out)));
        outputs.add(() -> transaction.write(
                REPORT, Marked.report(gradebook.title(), results).html(documents, language)));
        results.forEach(marked -> outputs.add(() -> {
            marked.feedback(gradebook.title(), documents)
                    .ifPresent(page ->
                            transaction.write(feedbackFile(marked.member().student()), page));
            step.run();
        }));
        Parallel.forEach(outputs, Runnable::run);
    }

    private List<Text> writeCsv(Gradebook gradebook, Language language, Transaction transaction) {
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
        return leftOut.isEmpty() ? List.of() : List.of(MESSAGES.message("not-in-moodle", FOR_MOODLE, leftOut));
    }
}
