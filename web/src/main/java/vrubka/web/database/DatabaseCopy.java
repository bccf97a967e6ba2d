package vrubka.web.database;

import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Copies a SQLite file that is in use, as it stood at one moment. */
public final class DatabaseCopy {
    private static final int BUSY_MILLISECONDS = 10_000;

    private DatabaseCopy() {}

    /**
     * Over a connection of its own, so the server's goes on working.
     *
     * @param copy which must not exist
     * @throws DatabaseUnusable if the file is damaged or the copy cannot be written
     */
    public static void make(Path file, Path copy) {
        var config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        var source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + Database.address(file.toUri()));
        try {
            Jdbi.create(source).useHandle(handle -> handle.execute("VACUUM INTO ?", Database.address(copy.toUri())));
        } catch (JdbiException failure) {
            throw DatabaseFaults.working(file, failure);
        }
    }
}
