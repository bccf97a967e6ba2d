package vrubka.course.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.course.inbox.HandIn;
import vrubka.solver.task.Task;

/**
 * A stored hand-in with its receipt.
 *
 * @param number its place among the student's hand-ins in the order in which they came, from 1
 * @param file its name in the student's folder, which hand-ins of the same bytes share
 * @param behind the number of the hand-in that came before it and yet is newer work
 * @param ofFirstRelease whether release 0.1.0 stored it
 */
public record Received(
        int number, Instant time, HandIn handIn, String file, Optional<Integer> behind, boolean ofFirstRelease) {

    /** When the work was made. A date that lay ahead when it came is that of a wrong clock. */
    public Instant made() {
        return handIn.modified().isAfter(time) ? time : handIn.modified();
    }

    /** As if it answered no other task. */
    public Received onlyFor(List<Task> tasks) {
        return new Received(number, time, handIn.onlyFor(tasks), file, behind, ofFirstRelease);
    }
}
