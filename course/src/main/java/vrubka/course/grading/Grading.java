package vrubka.course.grading;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.inbox.Collected;
import vrubka.course.inbox.Inbox;
import vrubka.course.inbox.UnsortedFiles;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.templates.Templates;

/** Takes in submissions, marks everybody's work under the current rules, and writes the gradebook, the feedback and the report. */
public record Grading(AssignmentFolder folder, Clock clock, Progress progress) {
    public static final String GRADEBOOK = "gradebook.xlsx";
    public static final String REPORT = "teacher/report.html";

    private static final Bundle MESSAGES = new Bundle("grade");

    /**
     * The whole class's marks.
     *
     * @param graded the students whom this run was about: all who have a mark, when no file was given
     */
    public record Result(Gradebook gradebook, List<GradebookLine> graded, List<Text> warnings) {}

    /**
     * Does all of it or nothing. A submission that cannot be used is listed in the gradebook and stops nothing.
     *
     * @param files files, folders, zips and tables; with none, the folder's own table of paper hand-ins
     * @param settings their marking, if they have any, replaces that of the folder's settings file
     * @throws InputException if the folder or the settings cannot be used
     */
    public Result grade(List<Path> files, Settings settings) {
        return grade(files, settings, Optional.empty());
    }

    /** The same, with templates that take the place of the assignment's from now on. */
    public Result grade(List<Path> files, Settings settings, Optional<Templates> templates) {
        return grade(
                () -> UnsortedFiles.read(files.isEmpty() ? new PaperTables(folder).mayBeFilled() : files),
                files.isEmpty(),
                settings,
                templates);
    }

    /** The same for files that have been read already. */
    public Result grade(UnsortedFiles pile) {
        return grade(() -> pile, false, Settings.NONE, Optional.empty());
    }

    private Result grade(
            Supplier<UnsortedFiles> pile, boolean ofAll, Settings settings, Optional<Templates> templates) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            var warnings = new ArrayList<>(assignment.plan().own().edits());
            var storedMarks =
                    new StoredMarks(folder, assignment.plan(), rules(assignment, settings, transaction, warnings));
            Collected collected = Inbox.collect(
                    pile.get(),
                    Assignees.recipients(assignment.enrolled()),
                    assignment.plan().catalogue(),
                    assignment.plan().numbered(),
                    assignment.plan().language());
            if (!collected.signers().isEmpty()) {
                assignment = Assignees.withSigners(assignment, collected.signers());
                folder.write(assignment, transaction);
            }
            var marks = new ClassMarks(assignment, storedMarks);
            Set<Student> given = collected.senders();
            warnings.addAll(new Intake(folder, marks, clock.instant(), transaction).take(collected));
            return new ResultFiles(folder, transaction, progress)
                    .commit(
                            marks,
                            templates,
                            warnings,
                            entry -> entry.isGraded() && (ofAll || given.contains(entry.student())));
        }
    }

    private MarkingRules rules(Assignment assignment, Settings given, Transaction transaction, List<Text> warnings) {
        Settings stored = folder.settings(assignment.plan());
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
}
