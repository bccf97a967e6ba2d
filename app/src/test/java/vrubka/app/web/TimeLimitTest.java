package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.Transaction;

/** Forty minutes from "Start". The clock stands at 09:00 UTC. */
class TimeLimitTest extends ServedTest {
    private String link;
    private String api;

    @BeforeEach
    void serveAgainstTheClock() throws IOException {
        link = serve("tension");
        api = Client.api(link);
        try (Transaction transaction = new AssignmentFolder(lesson.folder()).begin()) {
            AssignmentTerms.timed(40).write(transaction);
            transaction.commit();
        }
    }

    @Test
    void noRouteShowsATaskOrTakesWorkBeforeTheStart() {
        String task = lesson.assignee(0).tasks().get(0).id();
        for (String path : List.of(
                "",
                "/tasks",
                "/tasks/1",
                "/attachments",
                "/hand-in",
                "/solutions",
                "/feedback",
                "/receipts/1",
                "/practice/tension/a")) {
            assertThat(client.get(link + path).expect(200).body())
                    .contains("40 мин")
                    .doesNotContain(task, "<svg", "астяж");
        }
        String answers = Lesson.submission(lesson.assignee(0), 1);
        assertThat(List.of(
                        client.get(api), client.post(api + "/check", answers), client.post(api + "/hand-in", answers)))
                .map(reply -> reply.expect(403).json().get("error").asText())
                .containsOnly("not-started");
        assertThat(client.press(link, "save", Map.of()).expect(403).body()).doesNotContain(task);
        client.upload(link + "/upload", Map.of(), "file", answers).expect(403);
    }

    @Test
    void theTimeRunsFromTheFirstStartThroughARestartAndWhatWasTypedCounts() {
        teacher().setTerms("drafts", "off");
        client.post(link + "/start", "").expect(303);
        clock.advance(Duration.ofSeconds(10 * 60 + 55));
        restart();
        assertThat(client.post(api + "/start", "")
                        .expect(200)
                        .json()
                        .get("deadline")
                        .asText())
                .isEqualTo("2026-03-02T09:40:00Z");
        assertThat(client.get(link).body()).contains("Осталось времени: <strong>29:05</strong>");
        client.get(link + "/practice/tension/a").expect(403);
        client.press(link, "check", lesson.fields(0, 1)).expect(403);

        clock.set("2026-03-02T09:40:01Z");
        assertThat(client.press(link, "hand-in", lesson.fields(0, 2))
                        .expect(403)
                        .body())
                .contains("Время вышло");
        assertThat(client.get(link).text("standing")).doesNotContain("%");
        assertThat(scores()).containsExactly(100);
    }

    @Test
    void theDeadlineCutsTheTimeShortAndThenNobodyStarts() throws IOException {
        teacher().setTerms("deadline", "2026-03-02T12:15");
        assertThat(client.get(link).body()).contains("Времени останется меньше");
        assertThat(client.post(api + "/start", "").json().get("deadline").asText())
                .isEqualTo("2026-03-02T09:15:00Z");

        clock.set("2026-03-02T09:15:01Z");
        String other = lesson.links().get(1);
        client.post(other + "/start", "").expect(403);
        assertThat(client.get(other).body()).contains("Вы не начали").doesNotContain("/start");
    }

    @Test
    void theTeacherCanGiveMoreTimeEvenWhenItHasRunOut() {
        client.post(link + "/start", "").expect(303);
        clock.set("2026-03-02T09:45:00Z");
        String answers = Lesson.submission(lesson.assignee(0), 1);
        client.post(api + "/hand-in", answers).expect(403);

        teacher()
                .post("/terms/own", Map.of("who", "student:obraztsova-anna", "minutes", "60"))
                .expect(303);

        client.post(api + "/hand-in", answers).expect(200);
        assertThat(client.get(api).json().get("deadline").asText()).isEqualTo("2026-03-02T10:00:00Z");
        assertThat(gradebookLine()).doesNotContain("после срока");
    }
}
