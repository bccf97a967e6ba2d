package vrubka.web.served;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import vrubka.course.store.LatePenalty;

/**
 * What holds for one student: their own terms over their group's over the class's.
 *
 * @param deadline under a time limit, no later than its end
 * @param late empty if late work is refused
 * @param checks for each task
 * @param presses of "Check", for all the tasks together
 * @param released whether they may see the solutions
 * @param minutes the time limit
 */
public record StudentTerms(
        Optional<Instant> deadline,
        Optional<LatePenalty> late,
        Optional<Integer> checks,
        Optional<Integer> presses,
        boolean released,
        Optional<Integer> minutes,
        Optional<Instant> started) {

    public boolean isLate(Instant time) {
        return deadline.filter(time::isAfter).isPresent();
    }

    /** Whether work is taken, if only with a penalty. */
    public boolean isOpen(Instant now) {
        return !released && !isTooLate(now);
    }

    /** Whether work is taken with no penalty. */
    public boolean isInTime(Instant now) {
        return !released && !isLate(now);
    }

    public boolean isTooLate(Instant time) {
        return isLate(time)
                && (late.isEmpty() || lastMoment().filter(time::isAfter).isPresent());
    }

    /** When late work stops being taken, if the rule names a time. */
    public Optional<Instant> lastMoment() {
        return late.flatMap(rule -> deadline.flatMap(rule::lastMoment));
    }

    public boolean limitsChecks() {
        return checks.isPresent() || presses.isPresent();
    }

    public boolean allowsChecks() {
        return checks.orElse(1) > 0 && presses.orElse(1) > 0;
    }

    /** Whether the tasks are hidden until "Start" is pressed. */
    public boolean awaitsStart() {
        return minutes.isPresent() && started.isEmpty() && !released;
    }

    /** Empty unless their time limit is running. */
    public Optional<Duration> timeLeft(Instant now) {
        return deadline.filter(any -> minutes.isPresent() && started.isPresent() && isOpen(now))
                .map(end -> Duration.between(now, end));
    }
}
