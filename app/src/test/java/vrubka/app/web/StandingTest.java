package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.course.io.Json;

/** What the student's page says of the work that counts. Its two tasks weigh the same. */
class StandingTest extends ServedTest {
    private String link;
    private int first;
    private int second;

    @BeforeEach
    void serveTwoTasks() throws IOException {
        link = serve("tension,bending");
        first = lesson.fields(0, 1).size();
        second = lesson.fields(1, 1).size();
    }

    @Test
    void aCheckAfterAPartialHandInShowsWhatCountsAndWhatDoesNot() {
        teacher().setTerms("checks", "");
        assertThat(client.get(link).text("standing")).isEqualTo("Работа не сдана.");
        Client.Reply question = Tab.open(link).type(lesson.fields(0, 1)).press("hand-in");
        assertThat(question.body())
                .contains("Задача 2.", "Нет ни одного ответа")
                .doesNotContain("Задача 1.");
        assertThat(scores()).isEmpty();
        assertThat(Tab.confirm(link, question).text("standing")).contains("Засчитано 50 %");

        Client.Reply checked = Tab.open(link).type(lesson.fields(1, 1)).press("check");

        assertThat(checked.text("standing"))
                .startsWith("Сдано ответов: " + first + " из " + (first + second) + ". Засчитано 50 %.")
                .contains("Вписано, но не сдано: " + second + ".");
        assertThat(checked.text("standing-2")).startsWith("Задача не сдана.");
        assertThat(checked.body()).doesNotContain("Работа сдана");

        Tab.open(link).press("hand-in");
        assertThat(client.get(link).text("standing"))
                .startsWith("✓ Работа сдана")
                .endsWith("Засчитано 100 %.");
    }

    @Test
    void anEditAfterHandingInShowsTheAnswerThatCountsAndBlankingItIsAskedAbout() {
        String area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        Tab.open(link)
                .type(lesson.fields(0, 1))
                .type(lesson.fields(1, 1))
                .type(Map.of(area, "120"))
                .press("hand-in");

        assertThat(Tab.open(link).type(Map.of(area, "12000 мм2")).press("save").text("standing"))
                .as("the same number")
                .startsWith("✓");
        Client.Reply edited = Tab.open(link).type(Map.of(area, "7")).press("save");
        assertThat(edited.text("standing")).doesNotContain("✓").contains("не сдано: 1.");
        assertThat(edited.body()).containsPattern("Сдано: 120\\hсм");

        assertThat(Tab.open(link).type(Map.of(area, "")).press("hand-in").body())
                .containsPattern("Сданный раньше \\(120\\hсм²\\) перестанет засчитываться");
        assertThat(Tab.open(link).type(Map.of(area, "70-80")).press("hand-in").body())
                .contains("Не прочитано: «70-80»");
    }

    @Test
    void aTaskHandedInAsAFileIsNoGap() {
        String file = Json.line(
                Map.of("answers", Map.of(lesson.assignee(0).tasks().get(0).id(), Map.of("F_net", 120))));
        client.upload(link + "/upload", Map.of(), "file", file).expect(303);
        assertThat(Tab.open(link).type(lesson.fields(1, 1)).press("hand-in").text("standing"))
                .startsWith("Сдано ответов: " + (1 + second) + " из");
    }

    @Test
    void theScoreIsNoWayRoundALimitOnChecks() {
        teacher().setTerms("checks", "1");
        Client.Reply receipt = Tab.open(link)
                .type(lesson.fields(0, 1))
                .type(lesson.fields(1, 1))
                .press("hand-in");
        assertThat(receipt.text("standing")).startsWith("✓").doesNotContain("%");

        assertThat(Tab.open(link).press("check").text("standing")).contains("100 %");

        Tab.open(link).type(lesson.fields(1, 2)).press("hand-in");
        assertThat(client.get(link).text("standing")).doesNotContain("%");
    }

    @Test
    void theTeachersScoreIsToldWithTheResults() {
        Tab.open(link).type(lesson.fields(0, 1)).type(lesson.fields(1, 1)).press("hand-in");
        Teacher teacher = teacher();
        teacher.post("/students/obraztsova-anna/override", Map.of("score", "40"))
                .expect(303);
        assertThat(client.get(link).text("standing")).contains("преподаватель").doesNotContain("%");

        teacher.setTerms("released", "on");
        assertThat(client.get(link).text("standing")).contains("Засчитано 40 %");
    }

    @Test
    void aDamagedFileOfTheTeachersStopsNoTyping() throws IOException {
        Files.writeString(lesson.folder().resolve("overrides.json"), "{");
        assertThat(Tab.open(link).type(lesson.fields(0, 1)).press("save").text("standing"))
                .contains("не смог прочитать");
        assertThat(Tab.draft(link)).hasSize(first);
    }
}
