package vrubka.web.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.InputException;

class DatabaseTest {
    private Path file;

    @BeforeEach
    void copyTheSampleOfSchemaOne(@TempDir Path root) throws IOException {
        file = Files.createDirectories(root.resolve("задание #1 100%")).resolve("web.sqlite");
        try (InputStream sample = DatabaseTest.class.getResourceAsStream("/web-schema-1.sqlite")) {
            Files.copy(sample, file);
        }
    }

    @Test
    void aDatabaseOfSchemaOneStillOpens() {
        try (Database database = Database.open(file)) {
            var links = new Links(database);
            assertThat(links.ownerOf(links.tokenOf("obraztsova-anna"))).contains("obraztsova-anna");
            assertThat(new Drafts(database)
                            .of("obraztsova-anna")
                            .orElseThrow()
                            .latest()
                            .answers())
                    .contains("120,5");
            assertThat(new Attempts(database).latest("obraztsova-anna", Attempts.Kind.CHECK, 9))
                    .hasSize(1);
            assertThat(new Attempts(database).count("obraztsova-anna", Attempts.Kind.HAND_IN))
                    .isEqualTo(1);
            var settings = new WebSettings(database, ZoneOffset.UTC);
            assertThat(settings.secretHash()).isPresent();
            assertThat(settings.terms())
                    .isEqualTo(new Terms(
                            Optional.of(Instant.parse("2030-03-02T15:00:00Z")),
                            ZoneId.of("Europe/Moscow"),
                            Optional.of(5),
                            false));
        }
    }

    @Test
    void aDraftOfSchemaOneIsWhatItsOpenPagesLastSentAndDoesNotCountByItself() {
        try (Database database = Database.open(file)) {
            Drafts.Row draft = new Drafts(database).of("obraztsova-anna").orElseThrow();
            assertThat(draft.oldPage()).contains(draft.latest().answers());
            assertThat(draft.latest().saved()).isEmpty();
            assertThat(new Drafts(database).uncollected()).isEmpty();
            assertThat(new WebSettings(database, ZoneOffset.UTC).draftsCount()).contains(false);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DELETE FROM attempts", "UPDATE attempts SET student = 'other'"})
    void attemptsAreOnlyAppended(String change) {
        try (Database database = Database.open(file)) {
            assertThatThrownBy(() -> database.with(handle -> handle.execute(change)))
                    .hasMessageContaining("only ever appended");
        }
    }

    @Test
    void aNewerSchemaIsRefused() {
        try (Database database = Database.open(file)) {
            database.with(handle -> handle.execute("""
                    INSERT INTO flyway_schema_history
                        (installed_rank, version, description, type, script, installed_by, execution_time, success)
                    VALUES (999, '999', 'future', 'SQL', 'V999__future.sql', '', 0, 1)"""));
        }
        assertThatThrownBy(() -> Database.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("newer release");
    }

    @Test
    void aDamagedFileIsNamedAndLeftAsItIs() throws IOException {
        Files.writeString(file, "not a database");
        assertThatThrownBy(() -> Database.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("web.sqlite", "damaged");
        assertThat(file).hasContent("not a database");
    }
}
