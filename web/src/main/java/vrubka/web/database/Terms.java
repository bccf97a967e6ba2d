package vrubka.web.database;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;

/**
 * What the teacher allows.
 *
 * @param zone in which the deadline is set and every time is shown
 * @param checks how many each student may make; empty for any number
 * @param released whether students may see the solutions
 */
public record Terms(Optional<Instant> deadline, ZoneId zone, Optional<Integer> checks, boolean released) {
    public boolean isLate(Instant now) {
        return deadline.filter(now::isAfter).isPresent();
    }

    /** Whether work is taken. */
    public boolean isOpen(Instant now) {
        return !released && !isLate(now);
    }

    /** Empty when there is no limit. */
    public Optional<Integer> checksLeft(int made) {
        return checks.map(allowed -> Math.max(0, allowed - made));
    }
}
