package vrubka.web.database;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;

/**
 * The class's terms as the database has them. Those of one student are a {@code StudentTerms}.
 *
 * @param zone in which the deadline is set and every time is shown
 * @param checks how many presses of "Check" each student has, for all the tasks together; empty for any number
 * @param released whether students may see the solutions
 */
public record Terms(Optional<Instant> deadline, ZoneId zone, Optional<Integer> checks, boolean released) {}
