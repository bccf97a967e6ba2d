package vrubka.web.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import vrubka.course.io.FileFaults;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Says why a database cannot be used. Only one that SQLite has read and found unsound is called damaged. */
final class DatabaseFaults {
    private static final Bundle MESSAGES = new Bundle("serve");

    /** An extended result code has the plain one in its low byte. */
    private static final int PLAIN_CODE = 0xFF;

    private DatabaseFaults() {}

    /** SQLite opens a write-protected file without a word, and would fail only at a student's first draft. */
    static void requireWritable(Path database) {
        for (String suffix : List.of("", "-wal", "-shm")) {
            Path file = database.resolveSibling(database.getFileName() + suffix);
            try {
                if (Files.exists(file)) {
                    FileChannel.open(file, StandardOpenOption.WRITE).close();
                }
            } catch (IOException e) {
                throw new InputException(MESSAGES.message("database.unwritable", file, FileFaults.cause(e)));
            }
        }
    }

    static InputException opening(Path file, RuntimeException failure) {
        return new InputException(explain(file, failure)
                .orElseGet(() -> MESSAGES.message("database.other", file, words(origin(failure)))));
    }

    /** What to throw for a failed piece of work: a mistake in its SQL stays a fault of ours. */
    static RuntimeException working(Path file, RuntimeException failure) {
        return explain(file, failure)
                .<RuntimeException>map(DatabaseUnusable::new)
                .orElse(failure);
    }

    private static Optional<Text> explain(Path file, RuntimeException failure) {
        if (!(origin(failure) instanceof SQLiteException refusal)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (SQLiteErrorCode.getErrorCode(refusal.getResultCode().code & PLAIN_CODE)) {
                    case SQLITE_CORRUPT, SQLITE_NOTADB -> MESSAGES.message("database.damaged", file);
                    case SQLITE_BUSY -> MESSAGES.message("database.locked", file);
                    case SQLITE_FULL -> MESSAGES.message("database.full", file);
                    case SQLITE_READONLY, SQLITE_PERM -> MESSAGES.message("database.read-only", file);
                    case SQLITE_CANTOPEN, SQLITE_IOERR, SQLITE_PROTOCOL ->
                        MESSAGES.message("database.place", file, words(refusal));
                    default -> null;
                });
    }

    private static Throwable origin(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof SQLiteException || cause == null ? failure : origin(cause);
    }

    private static String words(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
