package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vrubka.app.cli.HeldFile;
import vrubka.app.cli.OwnProcess;

/** A teacher's bad day: files left open in other programs, and no temp folder. */
class HeldFilesTest extends ServedTest {
    @Test
    void aHeldGradebookStopsNeitherAnOverrideNorAHandIn() throws IOException {
        String link = serve("tension");
        lesson.grade();
        Path gradebook = lesson.folder().resolve("gradebook.csv");
        HeldFile held = HeldFile.hold(gradebook);

        Lesson.Outcome override = Lesson.attempt("override", lesson.folder(), "Примеров", "37,5");
        assertThat(override.exit()).isZero();
        assertThat(override.err()).contains(gradebook + " is out of date");
        client.press(link, "hand-in", Lesson.fields(lesson.assignee(0).tasks(), 1));
        assertThat(lesson.folder().resolve("submissions/obraztsova-anna/001.json"))
                .isNotEmptyFile();
        assertThat(teacher().get("").body()).contains("gradebook.csv устарел");

        held.release();
        teacher().get("/report").expect(200);
        assertThat(gradebook).content(StandardCharsets.UTF_8).contains("37,5");
        assertThat(teacher().get("").body()).doesNotContain("устарел");
    }

    @Test
    void issueNamesAHeldKey() throws IOException {
        lesson.issue(Lesson.CLASS, "tension");
        Path key = lesson.folder().resolve("teacher/key.html");
        HeldFile.hold(key);
        Path roster = Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS + "Новиков Глеб\n");

        Lesson.Outcome issue = Lesson.attempt("issue", roster, "--out", lesson.folder());
        assertThat(issue.exit()).isZero();
        assertThat(issue.err()).contains(key + " is out of date");
        assertThat(lesson.folder().resolve("students/novikov-gleb/sheet.html")).isNotEmptyFile();
    }

    @Test
    void gradeAndServeNeedNoTempFolder() throws Exception {
        lesson.issue(Lesson.CLASS, "tension");
        List<String> noTemp = List.of("-Djava.io.tmpdir=" + lesson.root().resolve("absent"));
        assertThat(OwnProcess.of(noTemp, "grade", lesson.folder()).start().waitFor())
                .isZero();
        assertThat(lesson.folder().resolve("gradebook.xlsx")).isNotEmptyFile();

        Process serve = OwnProcess.of(noTemp, "serve", lesson.folder(), "--port", 0, "--lang", "en")
                .start();
        try (BufferedReader out = serve.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).startsWith("Serving at");
        } finally {
            serve.destroyForcibly().waitFor();
        }
    }
}
