package vrubka.web.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Plan;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.roster.Student;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.Defending;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.Snapshot;
import vrubka.web.served.StudentTerms;

/** The page on which the teacher calls students to a homework's defence, and sees how each is getting on. */
public record DefenceViews(ServedCourse course, Address address, PageWords words, Instant now) {
    /**
     * All of the page.
     *
     * @param defence the address of the defence's own page, once there is one
     */
    public record Page(
            Frame frame,
            String csrf,
            List<String> warnings,
            int minutes,
            int longest,
            Optional<String> defence,
            List<String> groups,
            List<Row> rows) {}

    /**
     * One student of the homework.
     *
     * @param state in the defence; empty until they are called
     */
    public record Row(String id, String name, String group, String score, Optional<String> state) {}

    public Page page(
            Frame frame, String csrf, List<String> warnings, CourseAssignment homework, Plan plan, Gradebook marks) {
        Course term = course.current();
        Optional<CourseAssignment> listed = term.defenceOf(homework.folder());
        Optional<ServedAssignment> defence = listed.flatMap(own -> course.assignment(own.folder()));
        Optional<Snapshot> called = defence.flatMap(served -> served.live().current());
        var rows = new ArrayList<Row>();
        for (GradebookLine line : marks.entries()) {
            Student student = line.student();
            homework.courseIdOf(student.id())
                    .ifPresent(id -> rows.add(new Row(
                            student.id(),
                            student.label(),
                            student.person().group().orElse(""),
                            result(line).orElse("—"),
                            listed.flatMap(own -> own.idOf(id))
                                    .flatMap(own -> called.flatMap(snapshot -> snapshot.variant(own)))
                                    .map(variant -> state(defence.orElseThrow(), variant)))));
        }
        return new Page(
                frame,
                csrf,
                warnings,
                defence.flatMap(served -> served.terms().schedule().terms().minutes())
                        .orElseGet(() -> Defending.usualMinutes(plan)),
                Defending.LONGEST_MINUTES,
                defence.map(served -> address.teacherPath(served.name())),
                rows.stream()
                        .map(Row::group)
                        .filter(group -> !group.isEmpty())
                        .distinct()
                        .sorted()
                        .toList(),
                rows);
    }

    private String state(ServedAssignment defence, ServedVariant variant) {
        if (variant.assignee().isWithdrawn()) {
            return words.say("defence.state.excused");
        }
        StudentTerms terms = defence.terms().of(variant);
        return result(defence.actions().entry(variant)).orElseGet(() -> {
            if (terms.timeLeft(now).isPresent()) {
                return words.say("defence.state.running");
            }
            return words.say(terms.isOpen(now) ? "defence.state.called" : "defence.state.missed");
        });
    }

    private Optional<String> result(GradebookLine line) {
        return line.score()
                .map(score -> words.say("defence.score", score))
                .or(() -> line.rulings().mark().map(own -> words.plain(own.description())));
    }
}
