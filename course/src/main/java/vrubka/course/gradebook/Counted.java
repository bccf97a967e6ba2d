package vrubka.course.gradebook;

import java.time.ZonedDateTime;
import java.util.List;
import vrubka.course.inbox.Remark;

/**
 * The hand-ins that a student's score comes from.
 *
 * @param made when the newest of them was
 * @param remarks on any of them
 * @param betterSetAside whether some task earns more in a hand-in that does not count
 */
public record Counted(List<Integer> numbers, ZonedDateTime made, List<Remark> remarks, boolean betterSetAside) {}
