package vrubka.course.store;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.roster.Student;

/** The terms of a student who is dealt new tasks. Their checks need nothing, being counted by the task. */
public final class Retake {
    private Retake() {}

    public static void open(
            AssignmentFolder folder, Student student, Optional<Instant> deadline, Transaction transaction) {
        open(folder, List.of(student), deadline, transaction);
    }

    /**
     * Forgets that they have started and could see the solutions, which were those of other tasks, and hides the new ones:
     * until the deadline if one is given, and otherwise until the teacher releases them.
     */
    public static void open(
            AssignmentFolder folder, List<Student> students, Optional<Instant> deadline, Transaction transaction) {
        Map<String, Instant> disclosures = new Disclosures(folder).read();
        Map<String, Instant> starts = new Starts(folder).read();
        Schedule schedule = Schedule.read(folder);
        AssignmentTerms terms = schedule.terms();
        List<String> ids = students.stream().map(Student::id).toList();
        for (Student student : students) {
            String id = student.id();
            List<Instant> received = new Submissions(folder).timesReceived(student);
            Optional<Instant> before = schedule.deadlineOf(student);
            // The retake's deadline must not excuse the work that was late before it.
            if (deadline.isPresent() && before.isPresent() && !received.isEmpty()) {
                terms = terms.withRetake(id, new PastDeadline(before.get(), Collections.max(received)));
            }
            OwnTerms own = terms.ofStudent(id);
            Optional<Boolean> released = disclosures.containsKey(id) ? Optional.of(false) : own.released();
            terms = terms.withStudent(
                    id,
                    new OwnTerms(
                            deadline.or(own::deadline),
                            own.checks(),
                            own.minutes(),
                            deadline.isPresent() ? Optional.empty() : released));
        }
        terms.write(transaction);
        if (ids.stream().anyMatch(disclosures::containsKey)) {
            ids.forEach(disclosures::remove);
            new Disclosures(folder).write(disclosures, transaction);
        }
        if (ids.stream().anyMatch(starts::containsKey)) {
            ids.forEach(starts::remove);
            new Starts(folder).write(starts, transaction);
        }
    }
}
