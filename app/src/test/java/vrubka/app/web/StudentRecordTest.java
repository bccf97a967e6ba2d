package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.support.ui.FluentWait;
import vrubka.app.cli.HeldFile;
import vrubka.course.io.InputFile;
import vrubka.web.Server;

/** What the teacher can do on one student's page. The two tasks weigh the same. */
class StudentRecordTest extends ServedTest {
    private static final String PAGE = "/students/obraztsova-anna";

    private String link;
    private Teacher teacher;

    @BeforeEach
    void serveTwoTasks() throws IOException {
        link = serve("tension,bending");
        teacher = teacher();
    }

    @Test
    void theTeacherChoosesWhichHandInCountsAndTheStudentIsTold() {
        teacher.setTerms("checks", "");
        Tab.open(link).type(lesson.fields(0, 1)).type(lesson.fields(1, 1)).press("hand-in");
        Tab.open(link).type(lesson.fields(1, 2)).press("hand-in");
        assertThat(teacher.get("").body()).contains("Другая сдача лучше");

        assertThat(post("/choose", Map.of("hand-in", "1")))
                .containsPattern("№ 1 \\(ваш выбор\\).*100\\h%.*✓ засчитана");

        assertThat(scores()).containsExactly(100, 100);
        assertThat(client.get(link).text("standing")).contains("Засчитано 100 %", "выбрал сдачу № 1");
        teacher.post(PAGE + "/choose", Map.of("hand-in", "3")).expect(400);
        post("/choose", Map.of("hand-in", "newest"));
        assertThat(scores().get(1)).isLessThan(100);
    }

    @Test
    void aCheckOrADraftIsAcceptedAfterTheDeadline() {
        teacher.post("/terms", Map.of("zone", "UTC", "deadline", "2026-03-02T10:00", "drafts", "off"));
        Tab.open(link).type(lesson.fields(0, 1)).press("check");
        Tab.open(link).type(lesson.fields(0, 2)).press("check");
        clock.set("2026-03-02T11:00:00Z");

        post("/accept", Map.of("check", "1"));
        assertThat(scores()).containsExactly(100, 0);
        assertThat(gradebookLine()).contains("самопроверки").doesNotContain("после срока");

        Tab.open(link).type(lesson.fields(1, 1)).press("save");
        String seen = newestDraft();
        Tab.open(link).type(lesson.fields(0, 1)).press("save");
        teacher.post(PAGE + "/accept", Map.of("draft", seen)).expect(409);
        teacher.post(PAGE + "/accept", Map.of("check", "3")).expect(404);

        post("/accept", Map.of("draft", newestDraft()));
        assertThat(scores()).containsExactly(100, 100);
        assertThat(gradebookLine()).contains("засчитал черновик", "после срока");
    }

    @Test
    void aMarkNeedsNoWorkAndABareFourIsAskedAbout() {
        assertThat(teacher.post(PAGE + "/override", Map.of("score", "4", "mark", ""))
                        .expect(400)
                        .body())
                .contains("оценка или проценты");
        assertThat(post("/override", Map.of("score", "", "mark", "зачтено", "comment", "Устно")))
                .contains("<option selected>зачтено", "value=\"Устно\"");
        assertThat(gradebookLine()).contains("зачтено");

        assertThat(post("/override", Map.of("score", "4")))
                .as("the first release's form")
                .contains("value=\"4 %\"", "<option selected>зачтено");
        assertThat(post("/override", Map.of("score", "", "mark", ""))).contains("Работа не сдана");
    }

    @Test
    void aTaskOrAStepGetsItsOwnScore() {
        Tab.confirm(link, Tab.open(link).type(lesson.fields(0, 1)).press("hand-in"));
        assertThat(post("/override-part", Map.of("part", "2", "score", "50"))).containsPattern("<strong>75\\h%");
        // One step of the first task's four.
        assertThat(post("/override-part", Map.of("part", "1/F_net", "score", "0")))
                .containsPattern("<strong>62,5\\h%");
        assertThat(post("/override-part", Map.of("part", "2"))).containsPattern("<strong>37,5\\h%");
        for (String part : List.of("3", "1/M", "0", "")) {
            teacher.post(PAGE + "/override-part", Map.of("part", part, "score", "50"))
                    .expect(400);
        }
    }

    @Test
    void heldFilesAreNamedAndCatchUpOnceTheyAreClosed() throws IOException {
        lesson.grade();
        HeldFile gradebook = HeldFile.hold(lesson.folder().resolve("gradebook.csv"));
        HeldFile links = HeldFile.hold(lesson.folder().resolve(Server.LINKS));
        post("/override", Map.of("score", "77"));
        post("/link", Map.of());
        assertThat(log.remove()).contains("links.csv");
        assertThat(teacher.get("").body()).containsPattern("class=\"caution\">[^<]*gradebook.csv");

        gradebook.release();
        links.release();

        new FluentWait<>(lesson.folder())
                .withTimeout(Duration.ofMinutes(1))
                .until(folder -> text(gradebook.place()).contains(";77;")
                        && !text(links.place()).contains(link));
    }

    private static String text(Path file) {
        return InputFile.of(file, InputFile.MEGABYTE).text();
    }

    private String newestDraft() {
        return teacher.get(PAGE).find("name=\"draft\" value=\"(\\w+)\"");
    }

    private String post(String path, Map<String, String> fields) {
        return teacher.client().follow(teacher.post(PAGE + path, fields)).body();
    }
}
