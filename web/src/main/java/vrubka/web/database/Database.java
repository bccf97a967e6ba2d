package vrubka.web.database;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Message;

/** The server's SQLite file. It has one connection, so each piece of work sees no other half done. */
public final class Database implements AutoCloseable {
    private static final Bundle MESSAGES = new Bundle("serve");
    private static final int BUSY_MILLISECONDS = 10_000;

    private final Path file;
    private final Handle handle;

    private Database(Path file, Handle handle) {
        this.file = file;
        this.handle = handle;
    }

    /**
     * Opens the file, making it or bringing its schema up to date.
     *
     * @throws InputException if it is damaged, locked or cannot be written, or a later release has changed its schema
     */
    public static Database open(Path file) {
        return open(file, "vrubka/web/migrations");
    }

    /** The same for a file of another schema, whose migrations are in this folder of the class path. */
    public static Database open(Path file, String migrations) {
        DatabaseFaults.requireWritable(file);
        SqliteLibrary.load(new AssignmentFolder(file.resolveSibling("")).workFile("sqlite"));
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // Enough to outlive the process. Hand-ins, which must outlive the machine too, are files of the folder.
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        var source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + address(file.toUri()));
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:" + migrations)
                    .failOnMissingLocations(true)
                    .load();
            if (Stream.of(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
                throw new InputException(MESSAGES.message("database.newer", file));
            }
            flyway.migrate();
            return new Database(file, Jdbi.create(source).open());
        } catch (FlywayException | JdbiException failure) {
            throw DatabaseFaults.opening(file, failure);
        }
    }

    /** Whether {@link #open} refused a file for its newer schema, and not for damage. */
    public static boolean isOfLaterRelease(InputException refusal) {
        return refusal.reason() instanceof Message message && message.key().equals("database.newer");
    }

    /**
     * A URI, since a question mark in a bare path would start the driver's options. SQLite allows no host in it, so that
     * of a network share goes into the path.
     */
    static String address(URI file) {
        String host = file.getRawAuthority();
        return "file://" + (host == null ? "" : "//" + host) + file.getRawPath();
    }

    public synchronized <T> T with(Function<Handle, T> work) {
        try {
            return work.apply(open());
        } catch (JdbiException failure) {
            throw DatabaseFaults.working(file, failure);
        }
    }

    public synchronized void atomically(Consumer<Handle> work) {
        try {
            open().useTransaction(work::accept);
        } catch (JdbiException failure) {
            throw DatabaseFaults.working(file, failure);
        }
    }

    /** A request may have begun before its folder was reopened. */
    private Handle open() {
        if (handle.isClosed()) {
            throw new RejectedExecutionException();
        }
        return handle;
    }

    @Override
    public synchronized void close() {
        handle.close();
    }
}
