package vrubka.app.web;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** A clock in Moscow that moves only when it is told to. */
final class SetClock extends Clock {
    private volatile Instant now = Instant.parse("2026-03-02T09:00:00Z");

    void set(String instant) {
        now = Instant.parse(instant);
    }

    void advance(Duration time) {
        now = now.plus(time);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneId.of("Europe/Moscow");
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
