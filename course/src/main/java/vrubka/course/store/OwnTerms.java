package vrubka.course.store;

import java.time.Instant;
import java.util.Optional;

/**
 * What holds for one student or one group in place of the wider terms. An empty field is left to those.
 *
 * @param checks for each task
 * @param minutes the time limit
 */
public record OwnTerms(
        Optional<Instant> deadline, Optional<Integer> checks, Optional<Integer> minutes, Optional<Boolean> released) {
    public static final OwnTerms NONE =
            new OwnTerms(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public OwnTerms {
        requireLimits(checks, minutes);
    }

    /**
     * These over the wider ones, field by field. A wider release waits for a narrower deadline, or it would close the time
     * that was given and show the solutions meanwhile.
     */
    public OwnTerms over(OwnTerms wider, Instant now) {
        boolean waits = deadline.filter(own -> !now.isAfter(own)).isPresent();
        return new OwnTerms(
                deadline.or(wider::deadline),
                checks.or(wider::checks),
                minutes.or(wider::minutes),
                released.or(() -> waits ? Optional.of(false) : wider.released));
    }

    static void requireLimits(Optional<Integer> checks, Optional<Integer> minutes) {
        if (checks.orElse(0) < 0 || minutes.orElse(1) < 1) {
            throw new IllegalArgumentException(checks + " " + minutes);
        }
    }
}
