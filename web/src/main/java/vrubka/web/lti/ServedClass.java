package vrubka.web.lti;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.issuing.Audience;
import vrubka.course.roster.Person;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.settings.Settings;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseStudent;
import vrubka.course.term.Enrolling;
import vrubka.solver.text.Message;
import vrubka.solver.text.Text;
import vrubka.web.lti.protocol.ToolKey;
import vrubka.web.lti.store.Activities;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.ServedFolder;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.Snapshot;

/** The students and assignments of the served folder, be it empty, a lone assignment or a course. */
record ServedClass(ServedFolder folder, ToolKey key, Clock clock) {
    /**
     * An assignment that an activity can open.
     *
     * @param key outlives a renaming and a move into a course. Students can read it, so it tells nothing of the seed.
     * @param ids the assignment's id of a student of the class, if they have it and are not withdrawn from the course
     */
    record Offer(String key, ServedAssignment served, Snapshot snapshot, Function<String, Optional<String>> ids) {
        String title() {
            return snapshot.assignment().title();
        }

        Optional<ServedVariant> variant(String student) {
            return ids.apply(student)
                    .flatMap(snapshot::variant)
                    .filter(variant -> !variant.assignee().isWithdrawn());
        }
    }

    /** The withdrawn too: they must be known, to be kept out. */
    List<CourseStudent> students() {
        return course().map(Course::students)
                .orElseGet(() -> folder.lone().flatMap(lone -> lone.live().current()).stream()
                        .flatMap(snapshot -> snapshot.assignment().enrolled().stream())
                        .map(assignee ->
                                new CourseStudent(assignee.student(), assignee.isWithdrawn(), Optional.empty()))
                        .toList());
    }

    List<Student> everybody() {
        return students().stream().map(CourseStudent::student).toList();
    }

    List<Offer> offers() {
        Optional<Course> course = course();
        return folder.assignments().stream()
                .flatMap(served -> served.live().current().stream()
                        .map(snapshot -> new Offer(
                                key.alias(CourseAssignment.fingerprint(
                                        snapshot.assignment().plan())),
                                served,
                                snapshot,
                                course.map(whole -> ids(whole, served)).orElse(Optional::of))))
                .toList();
    }

    static Optional<Offer> offerOf(Activities.Activity activity, List<Offer> offers) {
        return offers.stream()
                .filter(offer -> activity.assignment().equals(Optional.of(offer.key())))
                .findFirst();
    }

    boolean isCourse() {
        return folder.course().isPresent();
    }

    /**
     * Adds people of whom it is known that they are new, and gives the warnings.
     *
     * @throws InputException if they cannot be dealt their variants
     */
    List<Text> enrol(List<Person> people) {
        var roster = new Roster(people, List.of());
        List<Text> warnings = folder.lone()
                .map(lone -> lone.actions().issue(new Audience.Named(roster, allNew(people)), Settings.NONE))
                .orElseGet(() -> new Enrolling(new CourseFolder(folder.root()), clock, total -> {})
                        .enrol(roster, allNew(people))
                        .warnings());
        // The list is of newcomers alone, so everybody else is absent from it.
        return warnings.stream()
                .filter(warning ->
                        !(warning instanceof Message message && message.key().equals("absent")))
                .toList();
    }

    static WhoIsWho allNew(List<Person> people) {
        return new WhoIsWho(List.of(), people.isEmpty() ? List.of() : List.of(WhoIsWho.ALL));
    }

    /** Every link of the student's stops working. */
    void renewLinks(String student) {
        folder.course().ifPresent(term -> term.current().student(student).ifPresent(term::renewLinks));
        folder.lone()
                .ifPresent(lone -> lone.live()
                        .current()
                        .flatMap(snapshot -> snapshot.variant(student))
                        .ifPresent(lone::renewLink));
    }

    private Optional<Course> course() {
        return folder.course().map(ServedCourse::current);
    }

    private static Function<String, Optional<String>> ids(Course course, ServedAssignment served) {
        Optional<CourseAssignment> listed = served.name().flatMap(course::assignment);
        return id -> course.student(id)
                .filter(student -> !student.withdrawn())
                .flatMap(student -> listed)
                .flatMap(assignment -> assignment.idOf(id));
    }
}
