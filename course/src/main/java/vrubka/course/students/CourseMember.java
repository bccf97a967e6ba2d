package vrubka.course.students;

import java.nio.file.Files;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vrubka.course.deal.StudentWithdrawal;
import vrubka.course.grading.Grading;
import vrubka.course.grading.Reporting;
import vrubka.course.io.Progress;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.roster.CorrectedDetails;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Schedule;
import vrubka.course.store.Transaction;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseGrading;
import vrubka.course.term.CourseIssuing;
import vrubka.course.term.CourseStudent;
import vrubka.course.term.Reconciling;
import vrubka.course.term.TermGradebook;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * A student of a course. The assignments are changed one by one and the course's list last, so that a run cut short is
 * seen to be unfinished and can be run again.
 */
record CourseMember(CourseFolder folder, String id, Clock clock, Progress progress) {
    private static final Bundle MESSAGES = StudentChanges.MESSAGES;

    boolean isWithdrawn() {
        return listed(folder.read()).withdrawn();
    }

    ChangeReport correct(CorrectedDetails correction) {
        Course course = folder.read();
        Student was = listed(course).student();
        Student now = correction.of(was, course.everybody());
        return StudentChanges.corrected(was, now)
                .and(change(listed -> listed.with(now), place -> place.correct(correction)))
                .and(regrade());
    }

    ChangeReport withdraw(StudentWithdrawal withdrawal) {
        return told(isWithdrawn() ? "withdrawn.already" : "withdrawn.course")
                .and(change(listed -> listed.withdrawn(true), place -> place.withdraw(withdrawal)))
                .and(regrade());
    }

    ChangeReport restore() {
        return told(isWithdrawn() ? "restored" : "restored.already")
                .and(change(listed -> listed.withdrawn(false), place -> place.restore(StudentWithdrawal::fromCourse)))
                .and(ChangeReport.warning(
                        new CourseIssuing(folder, HandoutOptions.UNCHANGED, progress, clock).admit(id)))
                .and(regrade());
    }

    /** Writes the term's gradebook anew from the stored work, if there has been one. */
    ChangeReport regrade() {
        if (!Files.exists(folder.root().resolve(Grading.GRADEBOOK))) {
            return ChangeReport.NOTHING;
        }
        try {
            Reconciling.Reconciled found = new Reconciling(folder).run();
            var sources = new HashMap<String, TermGradebook.Source>();
            found.assignments().forEach((name, assignment) -> {
                AssignmentFolder own = folder.assignment(name);
                sources.put(
                        name,
                        TermGradebook.Source.of(new Reporting(own).gradebook(), assignment.plan(), Schedule.read(own)));
            });
            return ChangeReport.warning(found.warnings())
                    .and(ChangeReport.warning(new CourseGrading(folder, clock, progress)
                            .write(TermGradebook.of(found.course(), sources, clock.instant()))));
        } catch (InputException notNow) {
            return ChangeReport.warning(List.of(MESSAGES.message("term-not-written", notNow.reason())));
        }
    }

    /** In the assignment with this folder or title, or else in the only one. */
    Participation participation(Optional<String> name) {
        Course course = folder.read();
        List<CourseAssignment> all = course.assignments().stream()
                .filter(listed -> folder.assignment(listed).holdsAssignment())
                .toList();
        List<CourseAssignment> found = name.map(typed -> named(typed, all)).orElse(all);
        if (found.size() != 1) {
            throw new InputException(
                    all.isEmpty()
                            ? MESSAGES.message("assignment.none")
                            : MESSAGES.message(
                                    name.isEmpty() ? "assignment.needed" : "assignment.unknown",
                                    all.stream().map(CourseAssignment::folder).toList(),
                                    name.orElse("")));
        }
        return participation(found.get(0))
                .orElseThrow(() -> new InputException(MESSAGES.message(
                        "assignment.not-theirs",
                        listed(course).student().label(),
                        found.get(0).folder())));
    }

    private List<CourseAssignment> named(String typed, List<CourseAssignment> all) {
        String name = typed.strip().replaceFirst("[/\\\\]+$", "").replaceFirst(".*[/\\\\]", "");
        List<CourseAssignment> byFolder = all.stream()
                .filter(listed -> listed.folder().equalsIgnoreCase(name))
                .toList();
        return byFolder.isEmpty()
                ? all.stream()
                        .filter(listed ->
                                folder.assignment(listed).read().title().equalsIgnoreCase(typed.strip()))
                        .toList()
                : byFolder;
    }

    private Optional<Participation> participation(CourseAssignment listed) {
        return listed.idOf(id)
                .filter(own -> folder.assignment(listed).holdsAssignment())
                .map(own -> new Participation(folder.assignment(listed), own, progress));
    }

    private ChangeReport change(
            UnaryOperator<CourseStudent> inCourse, Function<Participation, ChangeReport> inAssignment) {
        try (Transaction transaction = folder.begin()) {
            Course course = folder.read();
            ChangeReport report = ChangeReport.NOTHING;
            for (CourseAssignment assignment : course.assignments()) {
                try {
                    report = report.and(
                            participation(assignment).map(inAssignment).orElse(ChangeReport.NOTHING));
                } catch (InputException stopped) {
                    throw new InputException(MESSAGES.message("cut-short", assignment.folder(), stopped.reason()));
                }
            }
            folder.write(course.with(inCourse.apply(listed(course))), transaction);
            transaction.commitDurably();
            return report;
        }
    }

    private ChangeReport told(String key) {
        return ChangeReport.of(
                MESSAGES.message(key, listed(folder.read()).student().label()));
    }

    private CourseStudent listed(Course course) {
        return course.student(id).orElseThrow();
    }
}
