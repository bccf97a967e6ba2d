package vrubka.web.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import vrubka.course.exercise.TaskNames;
import vrubka.course.grading.Grading;
import vrubka.course.grading.MarkChange;
import vrubka.course.io.Progress;
import vrubka.course.settings.Settings;
import vrubka.course.settings.SettingsReader;
import vrubka.course.settings.SettingsWriter;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.Snapshot;

/**
 * Changes an assignment's marking rules, once the teacher has seen whose marks that changes.
 *
 * @param seen the assignment and its rules as they were when the teacher asked
 */
public record Remarking(ServedAssignment served, Snapshot seen, MarkingRules rules, Clock clock) {
    /** Changes nothing, and asks whether to go on. */
    public JobResult preview(Job job, List<Text> differences) throws IOException {
        requireReadable(job.folder());
        List<MarkChange> changes = changes(seen.assignment(), job);
        long falling = changes.stream().filter(MarkChange::falls).count();
        return JobResult.of(
                        changes.isEmpty()
                                ? Jobs.MESSAGES.message("marking.ask.none")
                                : Jobs.MESSAGES.message("marking.ask", changes.size()))
                .warning(falling == 0 ? List.of() : List.of(Jobs.MESSAGES.message("marking.falls", falling)))
                .telling(differences)
                .listing(table(changes, "marking.will-be"))
                .then(new JobResult.Step(Jobs.MESSAGES.message("marking.apply"), this::apply));
    }

    private JobResult apply(Job job) {
        AssignmentFolder folder = served.folder();
        return served.actions().run(() -> {
            Assignment assignment = folder.read();
            if (!folder.settings(assignment.plan())
                    .marking()
                    .orElse(MarkingRules.DEFAULT)
                    .equals(seen.rules())) {
                throw new InputException(Jobs.MESSAGES.message("marking.stale"));
            }
            // Work may have come in since the preview.
            List<MarkChange> changes = changes(assignment, total -> {});
            Grading.Result result = new Grading(folder, clock, job).grade(List.of(), Settings.ofMarking(rules));
            return JobResult.of(Jobs.MESSAGES.message("marking.done", changes.size()))
                    .telling(result.warnings())
                    .warning(folder.outOfDate())
                    .listing(table(changes, "marking.is"));
        });
    }

    private List<MarkChange> changes(Assignment assignment, Progress progress) {
        return MarkChange.between(
                served.folder(),
                new MarkChange.Basis(assignment, seen.rules()),
                new MarkChange.Basis(assignment, rules),
                progress);
    }

    /** A settings file that could not be read back would stop every later run. */
    private void requireReadable(Path scratch) throws IOException {
        Assignment assignment = seen.assignment();
        SettingsReader.read(
                Files.writeString(
                        scratch.resolve(AssignmentFolder.SETTINGS),
                        SettingsWriter.write(assignment.title(), assignment.plan(), rules)),
                new TaskNames(assignment.plan().own(), false));
    }

    private static List<List<Text>> table(List<MarkChange> changes, String after) {
        var rows = new ArrayList<List<Text>>();
        rows.add(JobResult.headings("told.student", "marking.was", after));
        for (MarkChange change : changes) {
            rows.add(List.of(
                    language -> change.student().label(),
                    change.before(),
                    change.falls() ? Jobs.MESSAGES.message("marking.lower", change.after()) : change.after()));
        }
        return rows;
    }
}
