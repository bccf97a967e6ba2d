package vrubka.app.usecase;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.app.deal.Member;
import vrubka.app.gradebook.Entry;
import vrubka.app.gradebook.Gradebook;
import vrubka.app.gradebook.GradebookFiles;
import vrubka.app.io.Parallel;
import vrubka.app.roster.Student;
import vrubka.app.settings.Settings;
import vrubka.app.store.Assignment;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.store.Transaction;
import vrubka.grader.Grader;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Documents;
import vrubka.templates.Templates;

/** Takes in submissions, marks everybody's work under the current rules, and writes the gradebook and feedback. */
public record Grading(AssignmentFolder folder, Clock clock, Progress progress) {
    public static final String GRADEBOOK = "gradebook.xlsx";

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
            var warnings = new ArrayList<Text>();
            MarkingRules rules = rules(assignment, settings, transaction, warnings);
            Intake intake = Intake.of(files, folder, assignment, clock.instant(), transaction);
            warnings.addAll(intake.warnings());

            Templates templates = folder.templates(given, transaction);
            var documents = new Documents(assignment.plan().language(), templates);
            List<Entry> entries = Parallel.map(assignment.members(), member -> {
                Entry entry = mark(member, intake.workOf(member.student()), rules);
                entry.work()
                        .ifPresent(work -> transaction.write(
                                "feedback/" + member.student().id() + ".html",
                                documents.feedback(assignment.title(), Handouts.variant(member), work, entry.notes())));
                progress.advance(assignment.members().size());
                return entry;
            });
            var gradebook = new Gradebook(
                    assignment.title(), assignment.plan().types(), entries, intake.problems(), rules.scale());
            warnings.addAll(write(gradebook, assignment.plan().language(), transaction));
            transaction.commit();

            List<Entry> graded = entries.stream()
                    .filter(entry -> entry.work().isPresent() && (files.isEmpty() || intake.wasGiven(entry.student())))
                    .toList();
            return new Result(gradebook, graded, warnings);
        }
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

    private static Entry mark(Member member, Optional<Work> work, MarkingRules rules) {
        return new Entry(
                member.student(),
                work.map(done -> new Grader(rules).mark(member.tasks(), done.submission())),
                Optional.empty(),
                work.map(Work::notes).orElse(List.of()));
    }

    private List<Text> write(Gradebook gradebook, Language language, Transaction transaction) {
        transaction.write("gradebook.csv", GradebookFiles.csv(gradebook, language));
        transaction.write(GRADEBOOK, GradebookFiles.xlsx(gradebook, language));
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
