package vrubka.web.lti.store;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.security.RandomTokens;

/** The launches that we have asked for. No cookie comes back in a frame, so state and nonce are kept here. */
public record Logins(Database database, Clock clock) {
    private static final Duration LIFE = Duration.ofMinutes(10);

    /** Anybody can begin one, and must not be able to fill the disk. */
    private static final int MOST = 50_000;

    /** One launch to come, from the platform with this id. */
    public record Login(String state, String nonce, String platform) {}

    public Login begin(Platform platform) {
        var login = new Login(RandomTokens.fresh(), RandomTokens.fresh(), platform.id());
        database.atomically(handle -> {
            handle.execute(
                    "INSERT INTO logins VALUES (NULL, ?, ?, ?, ?)",
                    login.state(),
                    login.nonce(),
                    login.platform(),
                    clock.instant().plus(LIFE).getEpochSecond());
            handle.execute("DELETE FROM logins WHERE number <= (SELECT MAX(number) FROM logins) - ?", MOST);
        });
        return login;
    }

    /** Gives each only once. */
    public Optional<Login> take(String state) {
        return database.with(handle -> {
            Optional<Login> login = handle.select(
                            "SELECT * FROM logins WHERE state = ? AND expires > ?",
                            state,
                            clock.instant().getEpochSecond())
                    .map((row, context) -> new Login(state, row.getString("nonce"), row.getString("platform")))
                    .findOne();
            handle.execute("DELETE FROM logins WHERE state = ?", state);
            return login;
        });
    }
}
