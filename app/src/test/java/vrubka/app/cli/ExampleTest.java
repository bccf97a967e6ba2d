package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.app.contract.ExampleHomework;
import vrubka.course.store.AssignmentFolder;

/** The README's demonstration: a class of 30 from roster to gradebook. */
class ExampleTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final Path SUBMISSIONS = EXAMPLES.resolve("submissions");

    @Test
    void theExampleClassIsIssuedAndGraded(@TempDir Path folder) throws IOException {
        var desk = new Desk(folder);
        Run.of(
                        "issue",
                        EXAMPLES.resolve("class.csv"),
                        "--config",
                        EXAMPLES.resolve("settings.yaml"),
                        "--out",
                        desk.assignment())
                .done();
        if (System.getProperty("examples.rewrite") != null) {
            for (var file : ExampleHomework.of(new AssignmentFolder(desk.assignment()).read())
                    .entrySet()) {
                Files.writeString(SUBMISSIONS.resolve(file.getKey()), file.getValue());
            }
        }
        Run run = desk.grade(SUBMISSIONS).done();

        assertThat(desk.tasks()).extracting(task -> task.get("id")).hasSize(120).doesNotHaveDuplicates();
        assertThat(run.json())
                .as("the submissions are stale: run this test with -Dexamples.rewrite")
                .hasSize(28 * 4)
                .allSatisfy(task -> assertThat(task.get("warnings").toString()).doesNotContainPattern("-[0-9a-f]{8}"));
        assertThat(GradeTest.scores(run).subList(0, 4)).containsOnly("Абрамова Полина Сергеевна 100");
        assertThat(run.out())
                .contains("\"mistake\"", "\"follow-through\"", "\"missing\"")
                .doesNotContain("\"unreadable\"");
        assertThat(run.err()).contains("lebedeva", "Филатов");
        assertThat(desk.read("gradebook.csv")).contains("lebedeva", "Филатов");
        assertThat(desk.read("gradebook-moodle.csv")).hasLineCount(1 + 28);
        assertThat(desk.snapshot().keySet().stream().filter(name -> name.startsWith("feedback/")))
                .hasSize(28);
    }
}
