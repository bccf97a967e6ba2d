package vrubka.course.store;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The rule under which work is taken after the deadline.
 *
 * @param percent of what the work earns
 * @param daily whether it is taken for each day begun, or once
 * @param most the percentage at which a daily penalty stops growing
 * @param days for how long after a student's deadline work is taken; empty for until the solutions are released
 */
public record LatePenalty(double percent, boolean daily, Optional<Double> most, Optional<Integer> days) {
    public LatePenalty {
        if (!isPercentage(percent) || !isPercentage(most.orElse(0.0)) || days.orElse(1) < 1) {
            throw new IllegalArgumentException(percent + " " + most + " " + days);
        }
    }

    /** The percentage taken from work made at this time. */
    public double percentAt(Instant made, Instant deadline) {
        if (!made.isAfter(deadline)) {
            return 0;
        }
        long begun = Duration.between(deadline, made).minusNanos(1).toDays() + 1;
        return Math.min(daily ? percent * begun : percent, most.orElse(100.0));
    }

    /** The last moment at which late work is taken, if there is one. */
    public Optional<Instant> lastMoment(Instant deadline) {
        return days.map(count -> deadline.plus(Duration.ofDays(count)));
    }

    private static boolean isPercentage(double number) {
        return number >= 0 && number <= 100;
    }
}
