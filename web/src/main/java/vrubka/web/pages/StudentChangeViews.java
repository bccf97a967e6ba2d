package vrubka.web.pages;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Redeal;
import vrubka.course.deal.StudentWithdrawal;
import vrubka.course.grading.RedealNotes;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.course.store.Schedule;
import vrubka.course.term.CourseStudent;
import vrubka.solver.calc.Glossary;
import vrubka.templates.catalogue.Catalogue;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.ServedVariant;

/** Builds the forms that rename, withdraw, restore and redeal a student, and the record of their earlier variants. */
public record StudentChangeViews(PageWords words, Instant now) {
    /**
     * For {@code student-changes.ftlh}.
     *
     * @param scope {@code lone}, {@code assignment} for one of a course's, or {@code course}
     * @param withdrawn since when and why, if the student is
     */
    public record Forms(
            String scope, Details details, Optional<String> withdrawn, List<Deal> deals, List<Earlier> earlier) {}

    /** As the fields hold them. */
    public record Details(String name, String group, String email, String username, String idNumber) {}

    /**
     * The form of a redeal in one assignment.
     *
     * @param assignment its folder, on a page about the whole course
     * @param deadline the one that is offered, as its field holds it
     */
    public record Deal(String assignment, String title, int round, List<String> tasks, String deadline, String zone) {}

    /** A variant that has been replaced. */
    public record Earlier(int round, String record, List<String> notes, boolean marked) {}

    /** What a change has done. */
    public record Outcome(Frame frame, String csrf, List<String> done, List<String> warnings) {}

    public Forms of(ServedAssignment served, ServedVariant variant) {
        Assignee assignee = variant.assignee();
        var notes = new RedealNotes(assignee, served.terms().schedule().zone());
        var earlier = new ArrayList<Earlier>();
        for (Redeal redeal : assignee.redeals()) {
            earlier.add(
                    0,
                    new Earlier(
                            earlier.size() + 1,
                            words.plain(notes.record(redeal)),
                            words.plain(RedealNotes.rulings(redeal)),
                            redeal.result().mark().isPresent()));
        }
        return new Forms(
                served.name().isPresent() ? "assignment" : "lone",
                details(variant.student()),
                assignee.withdrawal().map(this::withdrawn),
                assignee.isWithdrawn() ? List.of() : List.of(deal("", served, variant)),
                earlier);
    }

    public Forms of(ServedCourse course, CourseStudent student) {
        List<ServedCourse.Held> held = course.assignmentsOf(student);
        Optional<String> withdrawn = held.stream()
                .flatMap(one -> one.variant().assignee().withdrawal().stream())
                .filter(StudentWithdrawal::fromCourse)
                .findFirst()
                .map(this::withdrawn)
                .or(() -> Optional.of(words.say("change.withdrawn.undated")))
                .filter(any -> student.withdrawn());
        return new Forms(
                "course",
                details(student.student()),
                withdrawn,
                held.stream()
                        .filter(one -> !one.variant().assignee().isWithdrawn())
                        .map(one -> deal(one.listed().folder(), one.served(), one.variant()))
                        .toList(),
                List.of());
    }

    private static Details details(Student student) {
        Person person = student.person();
        return new Details(
                person.name(),
                person.group().orElse(""),
                person.email().orElse(""),
                person.username().orElse(""),
                person.idNumber().orElse(""));
    }

    private String withdrawn(StudentWithdrawal withdrawal) {
        String since = words.say(
                withdrawal.fromCourse() ? "change.withdrawn.course" : "change.withdrawn",
                words.time(withdrawal.time()));
        return withdrawal.reason().isEmpty() ? since : since + " " + words.say("change.because", withdrawal.reason());
    }

    /** A week is offered, unless the student has longer already. */
    private Deal deal(String assignment, ServedAssignment served, ServedVariant variant) {
        Schedule schedule = served.terms().schedule();
        LocalDateTime week =
                now.atZone(schedule.zone()).toLocalDate().plusWeeks(1).atTime(23, 59);
        LocalDateTime offered = schedule.deadlineOf(variant.student())
                .map(own -> own.atZone(schedule.zone())
                        .toLocalDateTime()
                        .withSecond(0)
                        .withNano(0))
                .filter(week::isBefore)
                .orElse(week);
        Catalogue catalogue = variant.snapshot().assignment().plan().catalogue();
        return new Deal(
                assignment,
                variant.title(),
                variant.assignee().round(),
                variant.tasks().stream()
                        .map(task -> words.plain(
                                Glossary.of(catalogue.named(task.type())).title()))
                        .toList(),
                offered.toString(),
                schedule.zone().getId());
    }
}
