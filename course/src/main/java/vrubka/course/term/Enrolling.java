package vrubka.course.term;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.Schedule;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Takes a later class list into a course, and gives its newcomers the assignments. */
public record Enrolling(CourseFolder folder, Clock clock, Progress progress) {
    /**
     * Withdraws nobody. An assignment that cannot take the newcomers is named in a warning, and takes them when this is
     * run again.
     *
     * @throws InputException if what the teacher said does not fit the list, or the course is busy
     */
    public Issuing.Summary enrol(Roster roster, WhoIsWho said) {
        try (Transaction transaction = folder.begin()) {
            Reconciling.Reconciled found = new Reconciling(folder).look();
            LaterList list = LaterList.of(found.course(), roster, said, clock.instant());
            var warnings = new ArrayList<>(found.warnings());
            warnings.addAll(list.warnings());
            if (!list.absent().isEmpty()) {
                warnings.add(Course.MESSAGES.message("absent", Course.labels(list.absent()), folder.root()));
            }
            warnings.addAll(
                    spread(list.course(), found.assignments(), list.course().latecomers(), transaction));
            return new Issuing.Summary(list.newcomers(), list.course().active().size(), warnings);
        }
    }

    /** Saves the course, brings its names into its assignments, and gives these students each homework. */
    List<Text> spread(Course start, Map<String, Assignment> before, List<Student> students, Transaction transaction) {
        Course course = start;
        folder.save(course, transaction);
        var assignments = new LinkedHashMap<>(before);
        var warnings = new ArrayList<Text>();
        for (String name : before.keySet()) {
            CourseAssignment listed = course.require(name);
            boolean open = listed.isForEverybody(Objects.requireNonNull(before.get(name)));
            ListAgreement seating =
                    ListAgreement.of(course, assignments, listed, open ? students : List.of(), Optional.empty());
            try {
                if (seating.changes()) {
                    Issuing.Result result =
                            new Issuing(folder.assignment(name), progress).issue(seating.audience(), Settings.NONE);
                    assignments.put(name, result.assignment());
                    result.warnings().forEach(warning -> warnings.add(Course.about(name, warning)));
                    ListAgreement.repeats(course, assignments, seating.listed(), result)
                            .ifPresent(warnings::add);
                    warnings.addAll(folder.assignment(name).outOfDate());
                    overdue(name, result).ifPresent(warnings::add);
                }
                course = course.with(seating.listed());
                folder.save(course, transaction);
            } catch (InputException refusal) {
                warnings.add(Course.MESSAGES.message("not-spread", name, refusal.reason()));
            }
        }
        return warnings;
    }

    /** A warning of those who have just got an assignment that is past its deadline. */
    Optional<Text> overdue(String name, Issuing.Result result) {
        Schedule schedule = Schedule.read(folder.assignment(name));
        List<Student> late = result.summary().newcomers().stream()
                .filter(student -> schedule.deadlineOf(student)
                        .filter(clock.instant()::isAfter)
                        .isPresent())
                .toList();
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of(Course.MESSAGES.message("overdue", name, Course.labels(late)));
    }
}
