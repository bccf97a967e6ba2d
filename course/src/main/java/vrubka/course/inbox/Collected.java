package vrubka.course.inbox;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vrubka.course.roster.Student;

/**
 * Everything that was handed in.
 *
 * @param handIns in the order of the recipients, and each student's from the oldest to the newest
 * @param signers those who have signed a numbered variant for the first time, each with that variant
 */
public record Collected(
        List<HandIn> handIns, List<Blank> blanks, List<Problem> problems, Map<Student, Student> signers) {

    /** Those who have sent work or a blank form. */
    public Set<Student> senders() {
        var senders = new HashSet<Student>();
        handIns.forEach(work -> senders.add(work.student()));
        blanks.stream().filter(blank -> !blank.row()).forEach(form -> senders.add(form.student()));
        problems.stream().filter(Problem::blank).forEach(form -> form.student().ifPresent(senders::add));
        return senders;
    }
}
