package vrubka.web.lti.store;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.Platform;

/** The platforms that the teacher has registered. Every student's page asks for them, so they are kept in memory. */
public final class Platforms {
    private final Database database;
    private volatile List<Platform> all;

    Platforms(Database database) {
        this.database = database;
        this.all = read(database);
    }

    public List<Platform> all() {
        return all;
    }

    public Optional<Platform> find(String id) {
        return all.stream().filter(platform -> platform.id().equals(id)).findFirst();
    }

    /** One of the same address and client id is corrected, and keeps its courses. */
    public synchronized void add(Platform platform) {
        database.with(handle -> handle.execute(
                """
                INSERT INTO platforms VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
                deployment_id = excluded.deployment_id, auth_url = excluded.auth_url,
                token_url = excluded.token_url, keys_url = excluded.keys_url""",
                platform.id(),
                platform.issuer(),
                platform.clientId(),
                platform.deploymentId(),
                platform.authUrl().toString(),
                platform.tokenUrl().toString(),
                platform.keysUrl().toString()));
        all = read(database);
    }

    /** With its courses, its users and their scores. */
    public synchronized void remove(Platform platform) {
        database.with(handle -> handle.execute("DELETE FROM platforms WHERE id = ?", platform.id()));
        all = read(database);
    }

    private static List<Platform> read(Database database) {
        return database.with(handle -> handle.select("SELECT * FROM platforms ORDER BY rowid")
                .map((row, context) -> new Platform(
                        row.getString("issuer"),
                        row.getString("client_id"),
                        row.getString("deployment_id"),
                        URI.create(row.getString("auth_url")),
                        URI.create(row.getString("token_url")),
                        URI.create(row.getString("keys_url"))))
                .list());
    }
}
