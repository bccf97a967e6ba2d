package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.course.deal.Assignee;
import vrubka.solver.task.Task;

/** A student with no JavaScript, and a program that uses the API. */
class StudentTest extends ServedTest {
    @Test
    void aDraftShowsHowItWasReadAndOutlivesARestartWithItsLink() throws IOException {
        String link = serve("tension");
        String field = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        client.press(link, "save", Map.of(field, "12 000 мм2")).expect(303);

        start();

        String again = lesson.links().get(0);
        assertThat(URI.create(again).getPath()).isEqualTo(URI.create(link).getPath());
        assertThat(client.get(again).body() + client.get(again + "/tasks/1").body())
                .contains("Образцова Анна", "<svg", "value=\"12 000 мм2\"")
                .containsPattern("прочитано: 120\\hсм")
                .doesNotContain("Примеров", "✓ верно", "✗");
        assertThat(client.get(lesson.links().get(1) + "/tasks/1").body()).doesNotContain("12 000 мм2");
    }

    @Test
    void aMarkStaysOnlyBesideTheAnswerThatWasChecked() throws IOException {
        String link = serve("tension");
        Map<String, String> right = Lesson.fields(lesson.assignee(0).tasks(), 1);
        String checked = client.follow(client.press(link, "check", right)).body();
        assertThat(checked.split("✓ верно", -1)).hasSize(right.size() + 1);
        assertThat(checked).containsPattern("Выполнено 100\\h%, оценка 5");

        right.put(right.keySet().iterator().next(), "777");
        String edited = client.follow(client.press(link, "save", right)).body();
        assertThat(edited.split("✓ верно", -1)).hasSize(right.size());
        assertThat(edited).doesNotContain("✗", "оценка 5");
    }

    @Test
    void aLaboratoryTakesTheStudentsOwnReadings() throws IOException {
        String link = serve("notch-lab");
        Task measured = lesson.assignee(0).tasks().get(0);
        Map<String, String> fields = Lesson.fields(List.of(measured), 1);
        Path tasks = lesson.folder().resolve("tasks.jsonl");
        JsonNode given = Lesson.parse(Files.readAllLines(tasks).get(0)).get("given");
        for (String key : List.of("gauge_1", "gauge_2", "P_t")) {
            fields.put(
                    measured.id() + "/" + key,
                    given.get(key).toString().replaceAll("[\\[\\]]", "").replace(",", "; "));
        }
        Path unmeasured = Files.writeString(
                lesson.root().resolve("unmeasured"),
                Files.readString(tasks).replaceAll(",\"(gauge_\\d\":\\[.*?]|P_t\":[\\d.]+)", ""));
        Files.move(unmeasured, tasks, StandardCopyOption.ATOMIC_MOVE);

        assertThat(client.follow(client.press(link, "check", fields)).body())
                .contains("name=\"" + measured.id() + "/gauge_1\"", "ваши отсчёты")
                .containsPattern("прочитано: ([\\d,]+; ){10}[\\d,]+\\hмм")
                .containsPattern("Выполнено 100\\h%");
    }

    @Test
    void theApiMarksAsTheCheckCommandDoes() throws IOException {
        String api = Client.api(serve("tension,bending"));
        Assignee assignee = lesson.assignee(0);
        Path file = Files.writeString(lesson.root().resolve("answers.json"), Lesson.submission(assignee, 1.3));
        List<JsonNode> printed = Lesson.run("check", lesson.folder().resolve("tasks.jsonl"), file, "--json")
                .lines()
                .map(Lesson::parse)
                .toList();

        JsonNode reply = client.post(api + "/check?lang=en", Files.readString(file))
                .expect(200)
                .json();

        assertThat(reply.get("tasks")).hasSize(2).containsExactlyElementsOf(printed);
        assertThat(client.get(api)
                        .json()
                        .at("/steps/" + assignee.tasks().get(0).id() + "/F_net/unit")
                        .asText())
                .isEqualTo("cm2");
    }

    @Test
    void theLimitOnChecksHoldsAcrossFormAndApiAtOnce() throws IOException {
        String link = serve("tension");
        Assignee assignee = lesson.assignee(0);
        teacher().setTerms("checks", "3");
        client.press(link, "check", Map.of()).expect(400);

        List<Integer> statuses = atOnce(
                20,
                n -> n % 2 == 0
                        ? client.press(link, "check", Lesson.fields(assignee.tasks(), 2 + n))
                                .status()
                        : client.post(Client.api(link) + "/check", Lesson.submission(assignee, 2 + n))
                                .status());

        assertThat(statuses).filteredOn(status -> status == 403).hasSize(17);
        assertThat(statuses).filteredOn(status -> status < 400).hasSize(3);
        assertThat(client.press(link, "check", Lesson.fields(assignee.tasks(), 1))
                        .expect(403)
                        .body())
                .contains("Проверок больше не осталось")
                .doesNotContain("оценка 5");
        assertThat(client.get(Client.api(lesson.links().get(1)))
                        .json()
                        .get("checksLeft")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void aDoubleTapSpendsOneCheck() throws IOException {
        String check = Client.api(serve("tension")) + "/check";
        teacher().setTerms("checks", "2");
        String answers = Lesson.submission(lesson.assignee(0), 2);
        assertThat(atOnce(
                        4,
                        n -> client.post(check, answers)
                                .expect(200)
                                .json()
                                .get("checksLeft")
                                .asInt()))
                .containsOnly(1);
    }

    @Test
    void theDeadlineClosesEveryWayInAndLosesNoDraft() throws IOException {
        String link = serve("tension");
        Assignee assignee = lesson.assignee(0);
        teacher().setTerms("deadline", "2026-03-02T18:00");
        assertThat(client.get(link).body()).contains("02.03.2026 18:00 (Europe/Moscow, UTC+03:00)");

        clock.set("2026-03-02T15:00:00Z");
        client.post(Client.api(link) + "/hand-in", Lesson.submission(assignee, 2))
                .expect(200);
        clock.set("2026-03-02T15:00:01Z");

        String right = Lesson.submission(assignee, 1);
        assertThat(client.post(Client.api(link) + "/hand-in", right)
                        .expect(403)
                        .json()
                        .get("error")
                        .asText())
                .isEqualTo("deadline-passed");
        client.upload(link + "/upload", Map.of(), "file", right).expect(403);
        client.press(link, "hand-in", Map.of(assignee.tasks().get(0).id() + "/F_net", "123,45"))
                .expect(403);
        assertThat(client.get(link + "/tasks").body()).contains("value=\"123,45\"", "Срок сдачи истёк");
        assertThat(client.get(Client.api(link)).json().get("receipts")).hasSize(1);
    }

    @Test
    void releaseOpensTheSolutionsAndClosesHandingIn() throws IOException {
        String link = serve("tension");
        Map<String, String> fields = Lesson.fields(lesson.assignee(0).tasks(), 1);
        assertThat(client.follow(client.press(link, "hand-in", fields)).body())
                .contains("Работа принята")
                .doesNotContain("верно", "оценка");
        client.get(link + "/solutions").expect(403);
        client.get(link + "/feedback").expect(403);

        teacher().setTerms("released", "on");

        assertThat(client.get(link + "/solutions").expect(200).body()).contains("Решение", "Вывод");
        assertThat(client.get(link + "/feedback").expect(200).body()).contains("Верный ответ");
        client.press(link, "hand-in", fields).expect(403);
    }

    @Test
    void anUnusableUploadIsExplainedAndStoresNothing() throws IOException {
        String upload = serve("tension") + "/upload";
        assertThat(client.upload(upload, Map.of(), "file", "{\"answers\": {\n\"a\": {")
                        .expect(400)
                        .body())
                .contains("строка");
        assertThat(client.upload(upload, Map.of(), "file", Lesson.submission(lesson.assignee(1), 1))
                        .expect(400)
                        .body())
                .contains("Нет ни одного ответа на ваши задачи")
                .doesNotContain("Примеров");
        assertThat(client.upload(upload, Map.of(), "file", "").expect(400).body())
                .contains("Файл не выбран");
        client.post(upload, "not a form").expect(400);
        assertThat(lesson.grade()).isEmpty();
    }

    @Test
    void thePageSpeaksEnglishOnRequestAndRemembersIt() throws IOException {
        String link = serve("tension");
        client.get(link + "?lang=en");
        assertThat(client.get(link + "/practice").body()).contains("lang=\"en\"", "Axial tension");
    }
}
