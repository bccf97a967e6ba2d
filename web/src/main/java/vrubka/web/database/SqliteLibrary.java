package vrubka.web.database;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * SQLite's native library, which its driver unpacks and loads. The temp folder will not do for that when it is missing,
 * full or forbids programs, nor on Windows when its name has letters outside the system's code page.
 */
final class SqliteLibrary {
    private static final String PLACE = "org.sqlite.tmpdir";
    private static final Bundle MESSAGES = new Bundle("serve");

    private SqliteLibrary() {}

    /**
     * Loads it from the first place that will do.
     *
     * @param spare a folder that no other running server uses
     * @throws InputException if none will
     */
    static synchronized void load(Path spare) {
        String temp = System.getProperty(PLACE, System.getProperty("java.io.tmpdir"));
        if (!loadFrom(temp) && !loadFromSpare(spare) && !loadFromWindowsTemp()) {
            throw new InputException(MESSAGES.message("database.library", temp, spare));
        }
    }

    private static boolean loadFromSpare(Path spare) {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(Files.createDirectories(spare))) {
            for (Path leftover : leftovers) {
                Files.delete(leftover);
            }
        } catch (IOException e) {
            return false;
        }
        return loadFrom(spare.toAbsolutePath().toString());
    }

    /** Anybody may write there, and its name is in Latin letters. */
    private static boolean loadFromWindowsTemp() {
        String windows = System.getenv("SystemRoot");
        try {
            return windows != null && loadFrom(Path.of(windows, "Temp").toString());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static boolean loadFrom(String folder) {
        System.setProperty(PLACE, folder);
        try {
            return SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError unusable) {
            return false;
        }
    }
}
