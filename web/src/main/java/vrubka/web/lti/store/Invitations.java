package vrubka.web.lti.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import vrubka.web.database.Database;
import vrubka.web.security.RandomTokens;

/**
 * The teacher's leave for one site to register itself. The session's cookie does not come back in Moodle's frame, so
 * a secret address stands for it, once and not for long.
 */
public record Invitations(Database database, Clock clock) {
    private static final Duration LIFE = Duration.ofHours(1);

    /** One such leave. */
    public record Invitation(String token, String origin, Instant expires) {}

    /** Takes the place of any earlier one. */
    public void invite(String origin) {
        database.atomically(handle -> {
            handle.execute("DELETE FROM invitations");
            handle.execute(
                    "INSERT INTO invitations VALUES (?, ?, ?)",
                    RandomTokens.fresh(),
                    origin,
                    clock.instant().plus(LIFE).getEpochSecond());
        });
    }

    /** Even if it is spent, so that its site can be told so. */
    public Optional<Invitation> find(String token) {
        return latest().filter(invitation -> RandomTokens.same(invitation.token(), token));
    }

    public Optional<Invitation> unspent() {
        return latest().filter(invitation -> invitation.expires().isAfter(clock.instant()));
    }

    /** Whether it could still be used, which it cannot from now on. */
    public boolean spend(Invitation invitation) {
        return database.with(handle -> handle.execute(
                        "UPDATE invitations SET expires = 0 WHERE token = ? AND expires > ?",
                        invitation.token(),
                        clock.instant().getEpochSecond()))
                > 0;
    }

    private Optional<Invitation> latest() {
        return database.with(handle -> handle.select("SELECT * FROM invitations")
                .map((row, context) -> new Invitation(
                        row.getString("token"), row.getString("origin"), Instant.ofEpochSecond(row.getLong("expires"))))
                .findFirst());
    }
}
