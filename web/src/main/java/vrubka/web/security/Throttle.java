package vrubka.web.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lets each key through so many times at once, and after that once in an interval. */
public final class Throttle {
    private static final int MOST_KEYS = 20_000;

    /** When each key will have its whole allowance back. */
    private final Map<String, Instant> rested = new LinkedHashMap<>();

    private final int burst;
    private final Duration interval;
    private final Clock clock;

    public Throttle(int burst, Duration interval, Clock clock) {
        this.burst = burst;
        this.interval = interval;
        this.clock = clock;
    }

    public synchronized boolean admits(String key) {
        Instant now = clock.instant();
        Instant before = rested.getOrDefault(key, now);
        Instant after = (before.isAfter(now) ? before : now).plus(interval);
        if (after.isAfter(now.plus(interval.multipliedBy(burst)))) {
            return false;
        }
        rested.remove(key);
        rested.put(key, after);
        if (rested.size() > MOST_KEYS) {
            rested.remove(rested.keySet().iterator().next());
        }
        return true;
    }

    /** Gives the key its whole allowance back. */
    public synchronized void forgive(String key) {
        rested.remove(key);
    }
}
