package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NormsTest {
    @Test
    void anAssignmentKeepsTheEditionThatItWasIssuedUnder(@TempDir Path folder) throws IOException {
        var desk = new Desk(folder);
        desk.issue("Anna Orlova", "--tasks", "tension", "--norms", "sp64-2023").done();
        desk.issue("Anna Orlova, Boris Lebedev").done();

        assertThat(desk.tasks())
                .hasSize(2)
                .allMatch(task -> task.get("norms").asText().equals("sp64-2023"));
        assertThat(desk.read("students/anna-orlova/sheet.html")).contains("с изменениями № 1–4");
        desk.issue("Anna Orlova", "--norms", "course").refused("norms", "sp64-2023");
    }

    @Test
    void printedRowsTakeTheEditionToo() {
        assertThat(Run.of("generate", "1.1", "--printed", "--norms", "SP64-2023")
                        .done()
                        .json())
                .hasSize(20)
                .allMatch(task -> task.get("norms").asText().equals("sp64-2023"));
        Run.of("generate", "1.1", "--norms", "eurocode").refused("eurocode", "sp64-2023");
    }
}
