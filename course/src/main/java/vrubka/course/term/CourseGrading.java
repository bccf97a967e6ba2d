package vrubka.course.term;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.grading.Assignees;
import vrubka.course.grading.Grading;
import vrubka.course.grading.Reporting;
import vrubka.course.inbox.FilesByAssignment;
import vrubka.course.inbox.UnsortedFiles;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Schedule;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Grades each assignment of a course, and writes the term's gradebook. */
public record CourseGrading(CourseFolder folder, Clock clock, Progress progress) {
    private static final String FOR_MOODLE = "gradebook-moodle.csv";

    /**
     * The term's marks.
     *
     * @param assignments by folder: those that got files, or all when no file was given
     * @param failures of the assignments that could not be graded
     */
    public record Result(
            TermGradebook gradebook,
            Map<String, Grading.Result> assignments,
            List<Text> warnings,
            List<Text> failures) {}

    /**
     * Sends each file to the assignment whose tasks it answers. An assignment that cannot be graded stops no other.
     *
     * @throws InputException if no file has a place, or the course cannot be read
     */
    public Result grade(List<Path> files) {
        UnsortedFiles pile = UnsortedFiles.read(files);
        Reconciling.Reconciled found = new Reconciling(folder).run();
        FilesByAssignment sorted = FilesByAssignment.of(pile, files.isEmpty() ? List.of() : addressees(found));
        var warnings = new ArrayList<>(found.warnings());
        List<Text> unplaced = sorted.unplaced().stream()
                .map(problem -> Course.about(problem.origin(), problem.cause()))
                .toList();
        if (!files.isEmpty() && sorted.piles().isEmpty()) {
            Text causes = language -> Stream.concat(unplaced.stream(), warnings.stream())
                    .map(cause -> "\n  " + cause.in(language))
                    .collect(Collectors.joining());
            throw new InputException(Course.MESSAGES.message("files.none", causes));
        }
        warnings.addAll(unplaced);

        var results = new LinkedHashMap<String, Grading.Result>();
        var sources = new HashMap<String, TermGradebook.Source>();
        var failures = new ArrayList<Text>();
        for (CourseAssignment listed : found.course().assignments()) {
            String name = listed.folder();
            Assignment assignment = found.assignments().get(name);
            if (assignment == null) {
                continue;
            }
            AssignmentFolder own = folder.assignment(name);
            var grading = new Grading(own, clock, progress);
            try {
                Optional<Grading.Result> result = files.isEmpty()
                        ? Optional.of(grading.grade(List.of(), Settings.NONE))
                        : Optional.ofNullable(sorted.piles().get(name)).map(grading::grade);
                result.ifPresent(graded -> results.put(name, graded));
                Gradebook gradebook = result.map(Grading.Result::gradebook).orElseGet(new Reporting(own)::gradebook);
                sources.put(name, TermGradebook.Source.of(gradebook, assignment.plan(), Schedule.read(own)));
            } catch (InputException refusal) {
                failures.add(Course.MESSAGES.message("not-graded", name, refusal.reason()));
            }
        }
        Course course = found.course();
        if (found.assignments().values().stream().anyMatch(one -> one.plan().numbered())) {
            // Somebody may just have signed a variant.
            Reconciling.Reconciled signed = new Reconciling(folder).run();
            course = signed.course();
            warnings.addAll(signed.warnings());
        }
        TermGradebook gradebook = TermGradebook.of(course, sources, clock.instant());
        warnings.addAll(write(gradebook));
        return new Result(gradebook, results, warnings.stream().distinct().toList(), failures);
    }

    /** Writes the term's three files, and gives the warnings. */
    public List<Text> write(TermGradebook gradebook) {
        var warnings = new ArrayList<Text>();
        try (Transaction transaction = folder.begin()) {
            Language language = folder.read().language();
            transaction.write(Grading.GRADEBOOK, TermFiles.xlsx(gradebook, language));
            transaction.write("gradebook.csv", TermFiles.csv(gradebook, language));
            List<Student> leftOut = TermFiles.leftOutOfMoodle(gradebook);
            long scored = gradebook.lines().stream()
                    .filter(line -> line.total().isPresent())
                    .count();
            if (leftOut.size() < scored || Files.exists(folder.root().resolve(FOR_MOODLE))) {
                transaction.write(FOR_MOODLE, TermFiles.moodleCsv(gradebook, language));
                if (!leftOut.isEmpty()) {
                    warnings.add(new Bundle("grade").message("not-in-moodle", FOR_MOODLE, Course.labels(leftOut)));
                }
            }
            transaction.commit();
        }
        warnings.addAll(folder.outOfDate());
        return warnings;
    }

    private static List<FilesByAssignment.Addressee> addressees(Reconciling.Reconciled found) {
        var addressees = new ArrayList<FilesByAssignment.Addressee>();
        found.assignments()
                .forEach((name, assignment) -> addressees.add(new FilesByAssignment.Addressee(
                        name,
                        Assignees.recipients(assignment.enrolled()),
                        assignment.plan().catalogue(),
                        assignment.plan().numbered(),
                        assignment.plan().language())));
        return addressees;
    }
}
