package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Retake;
import vrubka.course.store.Transaction;

/** Two tasks of one weight, due on 2 March at 15:00 UTC; 12.5 % a day, 30 % at most, for five days. */
class LateWorkTest extends ServedTest {
    private static final String FIRST_DAY = "2026-03-02T15:00:01Z";
    private static final String SECOND_DAY = "2026-03-03T15:00:01Z";
    private static final String STUDENT = "/students/obraztsova-anna";

    private String link;

    @BeforeEach
    void serveWithAPenalty() throws IOException {
        link = serve("tension,bending");
        teacher()
                .post(
                        "/terms",
                        Map.of(
                                "zone", "Europe/Moscow",
                                "deadline", "2026-03-02T18:00",
                                "late", "daily",
                                "late-percent", "12,5 %",
                                "late-most", "30",
                                "late-days", "5"))
                .expect(303);
    }

    @Test
    void theRuleIsToldBeforeAndThePenaltyEverywhereAfter() throws IOException {
        assertThat(client.get(link).body())
                .containsPattern("12,5\\h% от набранного балла за каждые начатые сутки, но не больше 30\\h%")
                .contains("07.03.2026 18:00");
        clock.set(SECOND_DAY);
        assertThat(client.get(link).body()).containsPattern("сдадите сейчас, — 25\\h%");

        assertThat(handIn(1, 1).get("penalty").asDouble()).isEqualTo(25);

        assertThat(client.get(link + "/receipts/1").body()).containsPattern("штраф — 25\\h%");
        assertThat(total()).isEqualTo("75.0 4");
        assertThat(lesson.grade().get(0).at("/total/beforePenalty").asDouble()).isEqualTo(100);
        assertThat(gradebookLine())
                .contains(";75;4;", "после срока")
                .endsWith(";100")
                .isEqualTo(Files.readAllLines(lesson.folder().resolve("gradebook.csv"))
                        .get(1));
        assertThat(Files.readString(lesson.folder().resolve("feedback/obraztsova-anna.html")))
                .containsPattern("до штрафа — 100\\h%, после штрафа — 75\\h%");
    }

    @Test
    void thePenaltyStopsAtItsCapAndWorkAtTheLastDay() {
        clock.set("2026-03-07T15:00:00Z");
        handIn(1, 1);
        clock.set("2026-03-07T15:00:01Z");
        client.post(Client.api(link) + "/hand-in", Lesson.submission(lesson.assignee(0), 2))
                .expect(403);
        assertThat(total()).isEqualTo("70.0 4");
    }

    @Test
    void aTaskIsOnlyAsLateAsItsAnswersAndWorseOnesLowerNothing() {
        handIn(1, 0);
        clock.set(FIRST_DAY);
        handIn(1, 1);
        clock.set(SECOND_DAY);
        handIn(3, 1);
        // (100 + 87.5) / 2
        assertThat(total()).isEqualTo("93.8 5");
        assertThat(gradebookLine()).contains("по задаче 2", "Задачи: 1.").doesNotContain("снизился");

        waive();
        assertThat(total()).isEqualTo("100.0 5");
        assertThat(gradebookLine()).doesNotContain("Работа сдана после срока", "Штраф");
    }

    @Test
    void theTeachersScoresLoseNothing() {
        clock.set(SECOND_DAY);
        handIn(1, 1);
        teacher()
                .post(STUDENT + "/override-part", Map.of("part", "1", "score", "90"))
                .expect(303);
        // (90 + 75) / 2
        assertThat(total()).isEqualTo("82.5 5");
        teacher().post(STUDENT + "/override", Map.of("score", "95")).expect(303);
        assertThat(total()).isEqualTo("95.0 5");
    }

    @Test
    void aFilesDateCostsNothingButIsTold() throws IOException {
        Path file = Files.writeString(lesson.root().resolve("a.json"), Lesson.submission(lesson.assignee(0), 1));
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse(SECOND_DAY)));
        lesson.grade(file);
        assertThat(total()).isEqualTo("100.0 5");
        assertThat(gradebookLine()).containsPattern("штраф составил бы 25\\h%").contains(";100;5;");
    }

    @Test
    void collectingADraftTellsNothingWhileWorkIsStillTakenAndLowersNothing() {
        handIn(1, 3);
        client.press(link, "save", lesson.fields(0, 3));
        client.press(link, "save", lesson.fields(1, 1));
        clock.set(FIRST_DAY);

        assertThat(client.get(link).text("standing")).doesNotContain("%", "не сдано");
        assertThat(total()).isEqualTo("100.0 5");
    }

    @Test
    void theDeadlineOfARetakeExcusesNoEarlierWork() {
        clock.set(SECOND_DAY);
        handIn(1, 1);
        var folder = new AssignmentFolder(lesson.folder());
        try (Transaction transaction = folder.begin()) {
            Optional<Instant> later = Optional.of(Instant.parse("2026-04-01T00:00:00Z"));
            Retake.open(folder, lesson.assignee(0).student(), later, transaction);
            transaction.commit();
        }
        assertThat(client.get(Client.api(link)).json().get("deadline").asText()).isEqualTo("2026-04-01T00:00:00Z");
        assertThat(total()).isEqualTo("75.0 4");
    }

    private void waive() {
        teacher()
                .post("/terms/own", Map.of("who", "student:obraztsova-anna", "deadline", "2026-03-05T18:00"))
                .expect(303);
    }

    private JsonNode handIn(double... factors) {
        return client.post(Client.api(link) + "/hand-in", lesson.submission(factors))
                .expect(200)
                .json();
    }

    /** The score and the mark that {@code grade} gives. */
    private String total() {
        JsonNode total = lesson.grade().get(0).get("total");
        return total.get("score").asDouble() + " " + total.get("mark").asInt();
    }
}
