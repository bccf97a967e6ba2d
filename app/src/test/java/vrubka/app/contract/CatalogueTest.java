package vrubka.app.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Language;

/** The catalogue in the docs cannot drift from the code. {@code -Ddocs.rewrite} writes it and its pictures again. */
@DisabledIfSystemProperty(named = "types", matches = ".+")
class CatalogueTest {
    private static final Path FOLDER = Path.of("../docs/teacher");

    static List<Catalogue> catalogues() {
        return Stream.of(Language.values()).map(Catalogue::new).toList();
    }

    @BeforeAll
    static void rewriteIfAsked() throws IOException {
        if (System.getProperty("docs.rewrite") != null) {
            Files.createDirectories(FOLDER.resolve("types"));
            for (Catalogue catalogue : catalogues()) {
                Files.writeString(page(catalogue), catalogue.page());
                for (TaskType type : TaskTypes.all()) {
                    Files.writeString(picture(catalogue, type), catalogue.picture(type));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("catalogues")
    void listsWhatTheTypesReadAndAsk(Catalogue catalogue) {
        assertThat(page(catalogue))
                .content(StandardCharsets.UTF_8)
                .as("stale; run this test with -Ddocs.rewrite")
                .isEqualTo(catalogue.page());
    }

    @ParameterizedTest
    @MethodSource("catalogues")
    void hasAPictureOfEveryType(Catalogue catalogue) {
        assertThat(TaskTypes.all())
                .allSatisfy(type -> assertThat(picture(catalogue, type)).isNotEmptyFile());
    }

    private static Path page(Catalogue catalogue) {
        return FOLDER.resolve(catalogue.file("types", "md"));
    }

    private static Path picture(Catalogue catalogue, TaskType type) {
        return FOLDER.resolve("types").resolve(catalogue.file(type.name(), "svg"));
    }
}
