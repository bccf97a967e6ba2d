package vrubka.web.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import vrubka.solver.text.InputException;

class DatabaseFaultsTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(strings = {"web.sqlite", "web.sqlite-wal"})
    void aFileThatCannotBeWrittenIsNamedAndNotCalledDamaged(String name) throws IOException {
        Files.createDirectory(root.resolve(name));
        assertThatThrownBy(() -> Database.open(root.resolve("web.sqlite")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot write " + root.resolve(name) + " (")
                .hasMessageNotContainingAny("damaged", "restore");
    }

    @ParameterizedTest
    @CsvSource({
        "SQLITE_BUSY, locked by another program",
        "SQLITE_FULL, the disk is full",
        "SQLITE_READONLY_DIRECTORY, read-only",
        "SQLITE_IOERR_SHMSIZE, free space",
        "SQLITE_CANTOPEN, own disk",
        "SQLITE_NOMEM, its own words"
    })
    void aSoundDatabaseIsNotToBeRestored(SQLiteErrorCode code, String advice) {
        var failure = new FlywayException("Unable to obtain connection", new SQLiteException("its own words", code));
        assertThat(DatabaseFaults.opening(root.resolve("web.sqlite"), failure))
                .hasMessageContainingAll("web.sqlite", advice)
                .hasMessageNotContainingAny("damaged", "restore");
    }

    @Test
    void aDiskThatFillsLaterIsNamedAndTheDatabaseGoesOnWhenThereIsRoom() {
        try (Database database = Database.open(root.resolve("web.sqlite"))) {
            Runnable store = () ->
                    database.atomically(handle -> handle.execute("CREATE TABLE large AS SELECT zeroblob(100000)"));
            database.with(handle -> handle.execute("PRAGMA max_page_count = 1"));
            assertThatThrownBy(store::run)
                    .isInstanceOf(DatabaseUnusable.class)
                    .hasMessageContainingAll("web.sqlite", "the disk is full");

            database.with(handle -> handle.execute("PRAGMA max_page_count = 1000"));
            assertThatNoException().isThrownBy(store::run);
        }
    }

    @Test
    void theHostOfAShareGoesIntoThePath() {
        assertThat(Database.address(URI.create("file://server/share/hw%201/web.sqlite")))
                .isEqualTo("file:////server/share/hw%201/web.sqlite");
    }
}
