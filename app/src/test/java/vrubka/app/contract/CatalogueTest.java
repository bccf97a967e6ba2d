package vrubka.app.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.TaskType;

/** The catalogue in the docs cannot drift from the code. {@code -Ddocs.rewrite} writes it and its pictures again. */
@DisabledIfSystemProperty(named = "types", matches = ".+")
class CatalogueTest {
    private static final Path PAGE = Path.of("../docs/teacher/types.md");

    @BeforeAll
    static void rewriteIfAsked() throws IOException {
        if (System.getProperty("docs.rewrite") != null) {
            Files.writeString(PAGE, Catalogue.page());
            for (TaskType type : TaskTypes.all()) {
                Files.createDirectories(picture(type).getParent());
                Files.writeString(picture(type), Catalogue.picture(type));
            }
        }
    }

    @Test
    void listsWhatTheTypesReadAndAsk() {
        assertThat(PAGE)
                .content(StandardCharsets.UTF_8)
                .as("stale; run this test with -Ddocs.rewrite")
                .isEqualTo(Catalogue.page());
    }

    @Test
    void hasAPictureOfEveryType() {
        assertThat(TaskTypes.all()).allSatisfy(type -> assertThat(picture(type)).isNotEmptyFile());
    }

    private static Path picture(TaskType type) {
        return PAGE.resolveSibling("types/" + type.name() + ".svg");
    }
}
