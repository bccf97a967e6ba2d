package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.course.io.Json;

/** Multiple-choice questions on the site. */
class QuestionsTest extends ServedTest {
    private static final String QUESTION = "Вопрос: Какая порода хвойная?\n+ сосна\n- дуб\n";
    private static final String CALCULATION = """
            Дано:
              a [м] = 2..90 шаг 1
            Решение:
              ? S [м2] = a^2
            """;

    private String link;
    private String task;

    @Test
    void anOptionIsPickedFromAListAndMarkedOnceHandedIn() throws IOException {
        open(QUESTION);
        String pine = number("сосна");

        Tab.open(link).type(Map.of(task + "/вопрос_1", pine)).press("hand-in");

        assertThat(client.get(link + "/tasks").body()).contains("value=\"" + pine + "\" selected");
        assertThat(scores()).containsExactly(100);
        assertThat(client.get(link).body()).doesNotContainPattern("100\\h%");
        teacher().setTerms("released", "on");
        assertThat(client.get(link).body()).containsPattern("100\\h%");
    }

    @Test
    void aSelfCheckIsTheSameForARightOptionAndAWrongOne() throws IOException {
        open(CALCULATION + QUESTION);

        JsonNode right = check(number("сосна"));

        assertThat(check(number("дуб"))).isEqualTo(right);
        assertThat(right.at("/tasks/0/steps").fieldNames()).toIterable().containsExactly("S");
        assertThat(pageAfterCheck(number("сосна")))
                .isEqualTo(pageAfterCheck(number("дуб")))
                .contains("самопроверка не оценивает");
    }

    @Test
    void questionsAloneGetNoScoreFromASelfCheck() throws IOException {
        open(QUESTION);

        assertThat(check(number("сосна")).get("score").isNull()).isTrue();
        assertThat(pageAfterCheck(number("дуб"))).doesNotContain("оценка");
    }

    @Test
    void practiceShowsNoQuestion() throws IOException {
        open(CALCULATION + QUESTION);

        assertThat(client.press(link + "/practice/test/abc", "solve", Map.of())
                        .expect(200)
                        .body())
                .doesNotContain("сосна");
    }

    private void open(String file) throws IOException {
        link = serve(Files.writeString(lesson.root().resolve("test.txt"), file).toString());
        task = lesson.assignee(0).tasks().get(0).id();
    }

    private String number(String option) {
        return client.get(link + "/tasks/1").find("<option value=\"(\\d)\"[^>]*>\\d\\) " + option);
    }

    private JsonNode check(String number) {
        String answers = Json.line(Map.of("answers", Map.of(task, Map.of("вопрос_1", number))));
        return client.post(Client.api(link) + "/check", answers).expect(200).json();
    }

    private String pageAfterCheck(String number) {
        Tab.open(link).type(Map.of(task + "/вопрос_1", number)).press("check");
        Client.Reply page = client.get(link + "/tasks/1");
        assertThat(page.body()).doesNotContain("note correct", "note wrong");
        return page.text("total-1");
    }
}
