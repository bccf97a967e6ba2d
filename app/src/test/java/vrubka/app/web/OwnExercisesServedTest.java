package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;

/** A teacher's own exercise behind a student's link. */
class OwnExercisesServedTest extends ServedTest {
    private static final String ROD = """
            # a confidential remark
            Task: Rod
            Statement:
              A rod carries {N}.
            Given:
              N [kN] = 100..900 step 10  "force"
            Solution:
              ? F_д [kN] = 1.437*N      "design force"
            """;
    private static final String QUESTION = "Question: Which wood is a softwood?\n+ larch\n- birch\n";
    private static final String PRACTICE = "/practice/%D0%A2%D1%8F%D0%B3%D0%B0%20%231%2B";

    @Test
    void theFormAndTheApiMarkItAndNoRouteGivesItsSource() throws IOException {
        String link = serve(rod(ROD).toString());
        String page = client.follow(client.press(link, "check", fields(1.437)))
                .expect(200)
                .body();
        assertThat(page).contains("A rod carries");
        assertThat(checked(link, 1.437)).isEqualTo(100);
        client.follow(client.press(link, "hand-in", fields(1.437))).expect(200);
        assertThat(scores()).containsExactly(100);
        assertThat(teacher().get("/report").expect(200).body()).contains("Rod");

        JsonNode described = client.get(Client.api(link)).expect(200).json();
        for (String reply : List.of(
                page, described.toString(), client.get(link + "/solutions").body())) {
            assertThat(reply)
                    .doesNotContain(
                            "confidential", "1,437", "1.437", lesson.root().toString());
        }
        for (String path : List.of("/exercises.json", "/../../exercises.json")) {
            assertThat(client.get(link + path).body()).doesNotContain("confidential");
            assertThat(client.get(server.url() + path).body()).doesNotContain("confidential");
        }
    }

    @Test
    void aRunningServerFollowsAnUpdateAndNotAnEdit() throws IOException {
        String link = serve(rod(ROD).toString());
        assertThat(checked(link, 1.2)).isZero();
        assertThat(client.get(link + "/tasks").body()).contains("A rod carries");

        rod(ROD.replace("1.437", "1.2").replace("carries", "bears"));
        assertThat(checked(link, 1.2)).isZero();

        Lesson.run("issue", "--update-exercises", "--out", lesson.folder());
        assertThat(checked(link, 1.2)).isEqualTo(100);
        assertThat(client.get(link + "/tasks").body()).contains("A rod bears");
    }

    @Test
    void practiceOffersTheCalculationAndKeepsTheQuestionsBack() throws IOException {
        Path quiz = Files.writeString(lesson.root().resolve("quiz.txt"), "Task: Quiz\n" + QUESTION);
        String link = serve(rod(ROD + QUESTION) + "," + quiz);
        assertThat(client.get(link + "/practice").expect(200).body())
                .contains(PRACTICE + "\">Rod<", "/practice/bending")
                .doesNotContain("Quiz");
        client.get(link + "/practice/quiz/a").expect(404);

        client.follow(client.get(link + PRACTICE)).expect(200);
        assertThat(client.press(link + PRACTICE + "/a", "solve", Map.of())
                        .expect(200)
                        .body())
                .contains("A rod carries", "1,437")
                .doesNotContain("larch", "confidential");
    }

    private Path rod(String text) throws IOException {
        return Files.writeString(lesson.root().resolve("Тяга #1+.txt"), text);
    }

    private Map<String, String> fields(double factor) {
        return Map.of(task().id() + "/F_д", answer(factor));
    }

    private int checked(String link, double factor) {
        var work = Lesson.JSON.createObjectNode();
        work.putObject("answers").putObject(task().id()).put("F_д", answer(factor));
        return client.post(Client.api(link) + "/check", work.toString())
                .expect(200)
                .json()
                .get("score")
                .asInt();
    }

    private String answer(double factor) {
        Value.Amount force = (Value.Amount) task().given().find("N").orElseThrow();
        return Double.toString(factor * force.number());
    }

    private Task task() {
        return lesson.assignee(0).tasks().get(0);
    }
}
