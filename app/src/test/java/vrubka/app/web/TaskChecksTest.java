package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;
import vrubka.web.database.Database;
import vrubka.web.served.Checks;
import vrubka.web.served.ServedAssignment;

/** A new assignment's five checks a task. */
class TaskChecksTest extends ServedTest {
    private String api;

    @Test
    void onlyATaskThatHasChangedCostsACheckAndOneWithNoneLeftIsNotMarked() throws IOException {
        api = Client.api(serve("tension,bending"));
        assertThat(left(check(2, 0))).containsExactly(4, 5);
        assertThat(left(check(2, 2))).containsExactly(4, 4);
        restart();
        assertThat(left(client.post(api + "/check", " " + lesson.submission(2, 2))
                        .json()))
                .containsExactly(4, 4);
        IntStream.rangeClosed(3, 6).forEach(factor -> check(factor, 2));

        JsonNode reply = check(1, 1);

        assertThat(left(reply)).containsExactly(0, 3);
        assertThat(reply.get("checksLeft").asInt()).isEqualTo(3);
        assertThat(reply.get("tasks")).map(task -> task.get("task").asText()).containsExactly(task(1));
        assertThat(reply.get("unchecked")).map(JsonNode::asText).containsExactly(task(0));
        assertThat(reply.get("score").asDouble()).isEqualTo(100);
        assertThat(client.post(api + "/check", lesson.submission(1, 0))
                        .expect(403)
                        .json()
                        .get("error")
                        .asText())
                .isEqualTo("no-checks-left");
    }

    @Test
    void checksAtOnceCannotPassTheLimit() throws IOException {
        api = Client.api(serve("tension"));
        assertThat(atOnce(
                        12,
                        n -> client.post(api + "/check", lesson.submission(2 + n))
                                .status()))
                .filteredOn(status -> status == 200)
                .hasSize(5);
    }

    @Test
    void aHandInTellsNoScoreUntilEachOfItsTasksIsChecked() throws IOException {
        String link = serve("tension,bending");
        api = Client.api(link);
        check(1, 0);
        client.post(api + "/hand-in", lesson.submission(1, 1)).expect(200);
        assertThat(List.of(client.get(link), client.get(link + "/receipts/1")))
                .allSatisfy(page -> assertThat(page.text("standing")).doesNotContain("%"));
        assertThat(client.get(api).body()).doesNotContain("score");

        check(0, 1);
        assertThat(client.get(link).text("standing")).contains("Засчитано 100 %");
    }

    @Test
    void aGuesserWhoReachesFiveWithoutTheLimitStaysFarFromItUnderIt() throws IOException {
        Lesson.run(
                "issue", "--count", 30, "--tasks", "tension,compression", "--seed", "guess", "--out", lesson.folder());
        start();
        List<Assignee> all = new AssignmentFolder(lesson.folder()).read().assignees();
        teacher()
                .post(
                        "/terms/own",
                        Map.of("who", "student:" + all.get(0).student().id(), "task-checks", "500"))
                .expect(303);
        List<String> links = lesson.links();
        for (int student = 0; student < 6; student++) {
            guess(Client.api(links.get(student)), new Guesser(all.get(student), all.subList(6, 30)));
        }
        List<Integer> marks = lesson.grade().stream()
                .filter(line -> line.get("task").asText().startsWith("tension"))
                .map(line -> line.at("/total/mark").asInt())
                .toList();
        assertThat(marks).hasSize(6).startsWith(5);
        assertThat(marks.subList(1, 6)).allMatch(mark -> mark <= 3);
    }

    @Test
    void theTeacherIsGivenEachTasksFirstCheckBesideItsLast() throws IOException {
        api = Client.api(serve("tension,bending"));
        client.post(api + "/check", "{\"answers\": {\"" + task(0) + "\": {\"F_net\": 0.001}}}")
                .expect(200);
        check(1, 1);
        server.close();
        var folder = new AssignmentFolder(lesson.folder());
        try (Database database = Database.open(folder.root().resolve(AssignmentFolder.DATABASE));
                var served =
                        new ServedAssignment(folder, Optional.empty(), database, clock, links -> {}, trouble -> {})) {
            assertThat(served.checks()
                            .scores(served.live()
                                    .current()
                                    .orElseThrow()
                                    .variant("obraztsova-anna")
                                    .orElseThrow()))
                    .isEqualTo(new Checks.Scores(2, Optional.of(50.0), Optional.of(100.0)));
        }
    }

    @Test
    void anEarlierAssignmentKeepsItsLimitOfPressesAndItsCountOfThem() throws IOException {
        lesson.issue(Lesson.CLASS, "tension,bending");
        Files.delete(lesson.folder().resolve("terms.json"));
        Files.copy(
                Path.of("src/test/resources/web-schema-2.sqlite"),
                lesson.folder().resolve(AssignmentFolder.DATABASE));
        start(Optional.empty(), true);
        api = Client.api(lesson.links().get(0));

        // The sample allows eight presses. Two were made, with the first task the same in both.
        assertThat(left(client.get(api).json())).containsExactly(6, 6);
        assertThat(left(check(7, 0))).containsExactly(5, 5);

        teacher().setTerms("task-checks", "5");
        assertThat(left(client.get(api).json())).containsExactly(3, 3);
    }

    /** Checks until it is refused or content, and hands in its last guess. */
    private void guess(String address, Guesser guesser) {
        for (int tries = 0; tries < 300; tries++) {
            clock.advance(Duration.ofSeconds(1));
            Client.Reply reply = client.post(address + "/check", guesser.answers());
            if (reply.status() != 200 || reply.json().get("mark").asInt() == 5) {
                break;
            }
            guesser.learn(reply.json());
        }
        client.post(address + "/hand-in", guesser.answers()).expect(200);
    }

    private JsonNode check(double... factors) {
        return client.post(api + "/check", lesson.submission(factors))
                .expect(200)
                .json();
    }

    private List<Integer> left(JsonNode reply) {
        return Stream.of(task(0), task(1))
                .map(id -> reply.at("/checksLeftByTask/" + id).asInt(-1))
                .toList();
    }

    private String task(int index) {
        return lesson.assignee(0).tasks().get(index).id();
    }
}
