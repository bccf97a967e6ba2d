package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.store.AssignmentFolder;

/** Drafts that count when handing in closes. The clock starts at noon in Moscow, and the deadline is at six. */
class SavedWorkTest extends ServedTest {
    private static final String LATE = "2026-03-02T16:00:00Z";
    private static final String COLLECTED = "сохранённые к сроку";

    private String link;

    @Test
    void onlyTheTasksThatAreBetterCountAndOnlyAsTheyStoodInTime() throws IOException {
        serveWithDeadline();
        Tab.confirm(link, Tab.open(link).type(lesson.fields(0, 1)).press("hand-in"));
        Client.Reply page = Tab.open(link)
                .type(lesson.fields(0, 2))
                .type(lesson.fields(1, 1))
                .press("save");
        assertThat(page.text("outlook")).contains("черновик засчитается");
        assertThat(scores()).containsExactly(100, 0);

        clock.set(LATE);
        page = Tab.open(link).type(lesson.fields(1, 2)).press("save");

        assertThat(page.text("standing")).contains("Засчитано 100 %", "не сдано");
        assertThat(scores()).containsExactly(100, 100);
        assertThat(gradebookLine()).contains(COLLECTED).doesNotContain("после срока");
        restart();
        assertThat(client.get(Client.api(link)).json().findValuesAsText("received"))
                .containsExactly("2026-03-02T09:00:00Z", "2026-03-02T15:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itCountsThoughTheServerWasDownAtTheDeadline(boolean startedAgain) throws IOException {
        link = serve("tension,bending");
        clock.set("2020-03-02T09:00:00Z");
        teacher().setTerms("deadline", "2020-03-02T18:00");
        saveEverything();
        server.close();
        clock.set(LATE);
        if (startedAgain) {
            restart();
            client.get(link);
        } else {
            // The command goes by the real clock.
            assertThat(Lesson.attempt("grade", lesson.folder()).err()).contains("Drafts counted: 1");
        }
        assertThat(scores()).containsExactly(100, 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRetakeDealtWhileTheServerIsDownSeesTheDraftAndTheDeadline(boolean onlyInDatabase) throws IOException {
        link = serve("tension,bending");
        clock.set("2020-03-02T09:00:00Z");
        teacher().setTerms("deadline", "2020-03-02T18:00");
        saveEverything();
        String student = client.get(Client.api(link)).json().get("student").asText();
        server.close();
        if (onlyInDatabase) {
            Files.delete(lesson.folder().resolve("deadline.json"));
        }

        String told =
                Lesson.attempt("student", "redeal", lesson.folder(), student).out();

        assertThat(told).contains("The earlier variant: 100 %", "deadline");
        assertThat(lesson.folder().resolve("deadline.json")).content().contains("2020-03-02T15:00:00Z");
    }

    @Test
    void theTeacherCanSwitchItOffAndOnAgainAfterTheDeadline() throws IOException {
        serveWithDeadline();
        setTerms("2026-03-02T18:00", "off");
        teacher().setTerms("deadline", "2026-03-02T18:00");
        assertThat(saveEverything().text("outlook")).contains("только сданное");
        clock.set(LATE);
        Tab.open(link).type(lesson.fields(0, 2)).press("save");
        assertThat(scores()).isEmpty();

        setTerms("2026-03-02T18:00", "on");

        assertThat(scores()).containsExactly(100, 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-02T19:30", "2026-03-09T18:00"})
    void aLaterDeadlinePutsALateDraftInTime(String deadline) throws IOException {
        serveWithDeadline();
        clock.set(LATE);
        saveEverything();
        clock.set("2026-03-02T17:00:00Z");
        teacher().setTerms("deadline", "2026-03-02T18:30");
        assertThat(scores()).isEmpty();

        teacher().setTerms("deadline", deadline);
        clock.set("2026-04-01T00:00:00Z");

        assertThat(client.get(link).text("standing")).contains("Засчитано 100 %");
    }

    @Test
    void releasingCollectsAtOnceAndWhatIsCopiedAfterItNeverCounts() throws IOException {
        serveWithDeadline();
        Tab.open(link).type(lesson.fields(0, 1)).press("save");
        teacher().setTerms("released", "on");
        clock.advance(Duration.ofMinutes(5));
        saveEverything();

        clock.set(LATE);
        teacher().setTerms("deadline", "2026-03-02T18:00");

        assertThat(scores()).containsExactly(100, 0);
        assertThat(gradebookLine()).contains(COLLECTED).doesNotContain("видеть решение");
    }

    @Test
    void workThatTheTeacherStruckOutDoesNotComeBack() throws IOException {
        serveWithDeadline();
        saveEverything();
        Tab.open(link).press("hand-in");
        teacher()
                .post("/students/obraztsova-anna/choose", Map.of("hand-in", "none"))
                .expect(303);

        clock.set(LATE);

        assertThat(client.get(link).text("standing")).startsWith("Работа не сдана. Прежние сдачи");
    }

    @Test
    void oneStudentsDamagedFilesAreToldAndTriedAgain() throws IOException {
        serveWithDeadline();
        saveEverything();
        String other = lesson.links().get(1);
        Tab.open(other).type(Lesson.fields(lesson.assignee(1).tasks(), 1)).press("save");
        Path damaged = Files.writeString(
                Files.createDirectories(lesson.folder().resolve("submissions/obraztsova-anna"))
                        .resolve("receipts.json"),
                "{");

        clock.set(LATE);

        assertThat(teacher().get("").body()).contains("Образцова Анна: черновик пока не засчитан");
        assertThat(client.get(other).text("standing")).contains("100 %");
        Files.delete(damaged);
        clock.advance(Duration.ofMinutes(2));
        assertThat(client.get(link).text("standing")).contains("100 %");
    }

    @Test
    void anAssignmentOfTheFirstReleaseKeepsItsRuleEvenWhenItIsIssuedAgain() throws IOException {
        Files.createDirectories(lesson.folder());
        for (String name : List.of("assignment.json", "tasks.jsonl", "settings.yaml")) {
            Files.copy(
                    Path.of("src/test/resources/format-1", name),
                    lesson.folder().resolve(name));
        }
        Lesson.run("issue", "--out", lesson.folder());
        assertDraftsAreIgnored();
    }

    @Test
    void soDoesItsDatabase() throws IOException {
        lesson.issue(Lesson.CLASS, "tension,bending");
        Files.copy(
                Path.of("src/test/resources/web-schema-1.sqlite"),
                lesson.folder().resolve(AssignmentFolder.DATABASE));
        assertDraftsAreIgnored();
    }

    @Test
    void aMigratedDraftCountsAtALaterReleaseWithNoFlag() throws IOException, SQLException {
        lesson.issue(Lesson.CLASS, "tension,bending");
        Path database = Files.copy(
                Path.of("src/test/resources/web-schema-1.sqlite"),
                lesson.folder().resolve(AssignmentFolder.DATABASE));
        String task = lesson.assignee(0).tasks().get(0).id();
        try (Connection old = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement terms = old.createStatement();
                PreparedStatement draft =
                        old.prepareStatement("REPLACE INTO drafts (student, answers) VALUES ('obraztsova-anna', ?)")) {
            terms.execute("DELETE FROM settings WHERE name IN ('deadline', 'released')");
            draft.setString(
                    1,
                    "{'format':1,'answers':{'%s':{'F_net':'7'}}}"
                            .formatted(task)
                            .replace('\'', '"'));
            draft.execute();
        }
        start(Optional.empty(), true);

        teacher()
                .post("/terms", Map.of("zone", "UTC", "drafts", "on", "released", "on"))
                .expect(303);

        assertThat(lesson.folder().resolve("submissions/obraztsova-anna/receipts.json"))
                .content()
                .contains("SAVED_AT_DEADLINE")
                .doesNotContain("AFTER_SOLUTION");
    }

    private void assertDraftsAreIgnored() throws IOException {
        start(Optional.empty(), true);
        link = lesson.links().get(0);
        teacher().setTerms("deadline", "2026-03-02T18:00");
        saveEverything();
        clock.set(LATE);
        assertThat(client.get(link).text("standing")).startsWith("Работа не сдана.");
    }

    private void serveWithDeadline() throws IOException {
        link = serve("tension,bending");
        teacher().setTerms("deadline", "2026-03-02T18:00");
    }

    private void setTerms(String deadline, String drafts) {
        teacher()
                .post("/terms", Map.of("zone", "Europe/Moscow", "deadline", deadline, "drafts", drafts))
                .expect(303);
    }

    private Client.Reply saveEverything() {
        return Tab.open(link).type(Lesson.fields(lesson.assignee(0).tasks(), 1)).press("save");
    }
}
