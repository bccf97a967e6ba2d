package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample was written by release 0.1.0 and must never be edited: every later release has to open it. */
class StoredFormatTest {
    private static final Path SAMPLE = Path.of("src/test/resources/format-1");

    @Test
    void aFolderOfFormatOneIsStillGradedAndExtended(@TempDir Path folder) throws IOException {
        var desk = new Desk(folder);
        try (Stream<Path> files = Files.walk(SAMPLE)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file, desk.assignment().resolve(SAMPLE.relativize(file).toString()));
            }
        }
        Map<String, List<String>> variants = desk.variants();

        // Kim's answers to the beam are 3 % too large, which the stored tolerance of 4 % allows.
        Run regraded = desk.grade();
        assertThat(GradeTest.scores(regraded)).containsExactly("Ким Вера 100", "Ким Вера 100");
        assertThat(regraded.err()).contains("broken.json");

        desk.issue("ФИО;Группа, Ким Вера;С-1, Орлов Лев;С-1, Юдин Ян;С-1, Яшина Ада;С-1")
                .done();
        assertThat(desk.variants()).containsAllEntriesOf(variants).containsEntry("Яшина Ада", variants.get("Юдин Ян"));
    }
}
