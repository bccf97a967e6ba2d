package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The terms of one student or group. The class's deadline is 15:00 UTC on the clock's first day. */
class OwnTermsTest extends ServedTest {
    private static final String ANNA = "student:obraztsova-anna";
    private static final String VERSION = "name=\"version\" value=\"(\\w+)\"";

    private List<String> links;
    private Teacher teacher;

    @BeforeEach
    void serveTwoGroups() throws IOException {
        lesson.issue("ФИО;Группа\nОбразцова Анна;ПГС-1\nПримеров Борис;ПГС-1\nУсловная Вера;ПГС-2\n", "tension");
        start();
        links = lesson.links();
        teacher = teacher();
        teacher.setTerms("deadline", "2026-03-02T18:00");
    }

    @Test
    void aStudentsGoBeforeTheGroupsAndTheGroupsBeforeTheClasssFieldByField() {
        own(Map.of("who", "group:ПГС-1", "deadline", "2026-03-03T18:00", "task-checks", "7"));
        own(Map.of("who", ANNA, "deadline", "2026-03-09T18:00"));
        restart();

        assertThat(List.of(0, 1, 2))
                .map(student -> api(student).get("deadline").asText() + " "
                        + api(student).get("checksLeft").asInt())
                .containsExactly("2026-03-09T15:00:00Z 7", "2026-03-03T15:00:00Z 7", "2026-03-02T15:00:00Z 5");

        teacher = teacher();
        own(Map.of("who", ANNA, "remove", "yes"));
        assertThat(api(0).get("deadline").asText()).isEqualTo("2026-03-03T15:00:00Z");
    }

    @Test
    void anIllStudentWorksOnAfterTheReleaseAndSeesNoSolutionUntilHerOwnDeadline() {
        own(Map.of("who", ANNA, "deadline", "2026-03-09T18:00"));
        clock.set("2026-03-02T16:00:00Z");
        var release = new HashMap<>(
                Map.of("zone", "Europe/Moscow", "deadline", "2026-03-02T18:00", "released", "on", "ask", "1"));
        assertThat(teacher.post("/terms", release).expect(200).body())
                .contains("свои решения и результаты: 2.", "пока не откроются: 1.");
        client.get(links.get(1) + "/solutions").expect(403);
        release.put("confirmed", "yes");
        teacher.post("/terms", release).expect(303);

        client.get(links.get(1) + "/solutions").expect(200);
        client.get(links.get(0) + "/solutions").expect(403);
        handIn(1).expect(403);
        handIn(0).expect(200);
        client.get(links.get(0) + "/feedback").expect(403);
        assertThat(teacher.get("/students/obraztsova-anna").body()).contains("Другим студентам решения уже открыты");

        clock.set("2026-03-09T15:00:01Z");
        client.get(links.get(0) + "/solutions").expect(200);
        assertThat(gradebookLine()).contains(";100;").doesNotContain("после срока", "видеть решение");
    }

    @Test
    void timeGivenToOneWhoCouldSeeHerSolutionsIsWarnedOfAndHerWorkFlagged() {
        teacher.setTerms("released", "on");
        own(Map.of("who", ANNA, "deadline", "2026-03-09T18:00"));
        assertThat(teacher.get("/terms").body()).contains("решения этих самых задач");
        client.get(links.get(0) + "/solutions").expect(403);
        handIn(0).expect(200);
        assertThat(gradebookLine()).contains("видеть решение");

        assertThat(teacher.post("/terms/own", Map.of("who", ANNA, "remove", "yes"))
                        .expect(200)
                        .body())
                .contains("увидит свои решения");
        client.get(links.get(0) + "/solutions").expect(403);
    }

    @Test
    void eachDraftIsCollectedAtItsOwnDeadline() {
        own(Map.of("who", ANNA, "deadline", "2026-03-09T18:00"));
        for (int student : List.of(0, 1)) {
            client.press(
                    links.get(student),
                    "save",
                    Lesson.fields(lesson.assignee(student).tasks(), 1));
        }
        clock.set("2026-03-03T00:00:00Z");
        assertThat(api(0).get("receipts")).isEmpty();
        assertThat(api(1).findValuesAsText("received")).containsExactly("2026-03-02T15:00:00Z");

        clock.set("2026-03-10T00:00:00Z");
        assertThat(api(0).findValuesAsText("received")).containsExactly("2026-03-09T15:00:00Z");
    }

    @Test
    void gradeHoldsAFileAgainstItsStudentsOwnDeadline() throws IOException {
        own(Map.of("who", ANNA, "deadline", "2026-03-09T18:00"));
        for (int student : List.of(0, 1)) {
            Files.setLastModifiedTime(
                    Files.writeString(
                            lesson.root().resolve(student + ".json"), Lesson.submission(lesson.assignee(student), 1)),
                    FileTime.from(Instant.parse("2026-03-05T00:00:00Z")));
        }
        lesson.grade(lesson.root().resolve("0.json"), lesson.root().resolve("1.json"));
        assertThat(Files.readAllLines(lesson.folder().resolve("gradebook.csv")))
                .filteredOn(line -> line.contains("после срока"))
                .singleElement()
                .asString()
                .contains("Примеров");
    }

    @Test
    void aStaleTabUndoesNothing() {
        String ofClass = teacher.get("/terms").find(VERSION);
        String ofAnna = teacher.get("/students/obraztsova-anna").find("(?s)id=\"own-terms\".*?" + VERSION);
        teacher.post("/terms", Map.of("version", ofClass, "zone", "Europe/Moscow", "deadline", "2026-03-04T18:00"))
                .expect(303);
        own(Map.of("version", ofAnna, "who", ANNA, "task-checks", "9"));

        assertThat(teacher.post("/terms", Map.of("version", ofClass, "zone", "UTC", "deadline", "2026-03-02T18:00"))
                        .expect(409)
                        .body())
                .contains("Ничего не сохранено", "value=\"2026-03-04T18:00\"");
        teacher.post("/terms/own", Map.of("version", ofAnna, "who", ANNA, "task-checks", "1"))
                .expect(409);

        assertThat(api(0).get("deadline").asText()).isEqualTo("2026-03-04T15:00:00Z");
        assertThat(api(0).get("checksLeft").asInt()).isEqualTo(9);
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndChangesNothing() {
        String version = teacher.get("/terms").find(VERSION);
        assertThat(teacher.post(
                                "/terms",
                                Map.of(
                                        "version", version,
                                        "zone", "UTC",
                                        "deadline", "2026-04-01T10:00",
                                        "late", "daily",
                                        "late-percent", "120"))
                        .expect(400)
                        .body())
                .contains("от 0 до 100", "value=\"2026-04-01T10:00\"");
        teacher.post("/terms", Map.of("zone", "UTC", "late", "", "late-percent", "10"))
                .expect(400);
        teacher.post("/terms/own", Map.of("who", "student:nobody", "task-checks", "1"))
                .expect(400);
        assertThat(teacher.get("/terms").find(VERSION)).isEqualTo(version);
    }

    private void own(Map<String, String> fields) {
        teacher.post("/terms/own", fields).expect(303);
    }

    private JsonNode api(int student) {
        return client.get(Client.api(links.get(student))).expect(200).json();
    }

    private Client.Reply handIn(int student) {
        return client.post(Client.api(links.get(student)) + "/hand-in", Lesson.submission(lesson.assignee(student), 1));
    }
}
