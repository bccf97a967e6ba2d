package vrubka.web.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The browsers in which the teacher has signed in. A restart signs them all out. */
public final class Sessions {
    private static final Duration LIFE = Duration.ofHours(12);

    /**
     * One browser.
     *
     * @param id its cookie
     * @param csrf what each of its forms must carry
     */
    public record Session(String id, String csrf, Instant expires) {}

    private final Map<String, Session> open = new ConcurrentHashMap<>();
    private final Clock clock;

    public Sessions(Clock clock) {
        this.clock = clock;
    }

    public Session begin() {
        open.values().removeIf(this::hasExpired);
        var session = new Session(
                RandomTokens.fresh(), RandomTokens.fresh(), clock.instant().plus(LIFE));
        open.put(session.id(), session);
        return session;
    }

    public Optional<Session> find(String id) {
        return Optional.ofNullable(open.get(id)).filter(session -> !hasExpired(session));
    }

    public void end(Session session) {
        open.remove(session.id());
    }

    private boolean hasExpired(Session session) {
        return clock.instant().isAfter(session.expires());
    }
}
