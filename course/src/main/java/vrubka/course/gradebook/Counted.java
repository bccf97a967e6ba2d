package vrubka.course.gradebook;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import vrubka.course.inbox.Remark;

/**
 * The hand-ins that a student's score comes from.
 *
 * @param made when the newest of them was
 * @param remarks on any of them
 * @param betterSetAside whether some task earns more in a hand-in that does not count
 * @param beforePenalty the score, if a penalty for late work has lowered it
 */
public record Counted(
        List<Integer> numbers,
        ZonedDateTime made,
        List<Remark> remarks,
        boolean betterSetAside,
        Optional<Double> beforePenalty) {
    /** With no penalty. */
    public Counted(List<Integer> numbers, ZonedDateTime made, List<Remark> remarks, boolean betterSetAside) {
        this(numbers, made, remarks, betterSetAside, Optional.empty());
    }
}
