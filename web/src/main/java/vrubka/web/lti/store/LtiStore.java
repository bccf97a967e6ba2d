package vrubka.web.lti.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.ToolKey;

/** The database of a folder's ties to Moodle. */
public record LtiStore(
        Database database,
        ToolKey key,
        Platforms platforms,
        Logins logins,
        Invitations invitations,
        MoodleCourses courses,
        Learners learners,
        Activities activities,
        ScoreQueue scores)
        implements AutoCloseable {
    /**
     * Opens the file, making it and our key if there is none.
     *
     * @throws InputException if it cannot be used
     */
    public static LtiStore open(Path file, Clock clock) {
        Database database = Database.open(file, "vrubka/web/lti/migrations");
        try {
            database.with(handle -> handle.execute("PRAGMA foreign_keys = ON"));
            return new LtiStore(
                    database,
                    database.with(LtiStore::key),
                    new Platforms(database),
                    new Logins(database, clock),
                    new Invitations(database, clock),
                    new MoodleCourses(database),
                    new Learners(database),
                    new Activities(database),
                    new ScoreQueue(database, clock));
        } catch (RuntimeException failure) {
            database.close();
            throw failure;
        }
    }

    private static ToolKey key(Handle handle) {
        return handle.select("SELECT signing_key FROM tool")
                .mapTo(String.class)
                .findFirst()
                .map(ToolKey::parse)
                .orElseGet(() -> {
                    ToolKey fresh = ToolKey.fresh();
                    handle.execute("INSERT INTO tool VALUES (?)", fresh.stored());
                    return fresh;
                });
    }

    static Optional<String> optional(ResultSet row, String column) throws SQLException {
        return Optional.ofNullable(row.getString(column));
    }

    @Override
    public void close() {
        database.close();
    }
}
