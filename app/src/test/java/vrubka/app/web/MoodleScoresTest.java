package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MoodleScoresTest extends MoodleTest {
    private static final String SCORES = "services.php/7/lineitems/1/lineitem/scores";

    private String link;

    @BeforeEach
    void connect() throws IOException {
        connect(LIST);
        link = enter(ANNA, "1");
    }

    @Test
    void everyChangeOfAScoreIsSentOnceEvenInOneSecond() throws IOException {
        handIn(link, answers(0, 1));
        awaitGrades(Map.of("1/3", 100.0));
        teacher.post("/lti/roster", Map.of("course", "1")).expect(303);
        teacher.setTerms("released", "on");

        // Boris has never opened the activity.
        lesson.grade(Files.writeString(lesson.root().resolve("answers.json"), answers(1, 1)));
        Lesson.run("override", lesson.folder(), "Образцова", "72,5");
        awaitGrades(Map.of("1/3", 72.5, "1/4", 100.0));
        Lesson.run("handins", lesson.folder(), "Примеров", "--none");
        awaitGrades(Map.of("1/3", 72.5));
        gradesNow();
        assertThat(moodle.services.replies).containsExactly(200, 200, 200, 200);
    }

    @Test
    void aDraftThatCountsAtTheDeadlineIsSent() {
        teacher.setTerms("deadline", "2026-03-02T13:00");
        client.press(link, "check", lesson.fields(0, 1));
        assertThat(gradesNow()).isEmpty();
        clock.advance(Duration.ofHours(2));
        awaitGrades(Map.of("1/3", 100.0));
    }

    @Test
    void aScoreThatThePageHidesIsHeldBack() {
        teacher.setTerms("checks", "2");
        handInUnchecked(link, answers(0, 1));
        Lesson.run("override", lesson.folder(), "Примеров", "40");
        enter(BORIS, "1");
        awaitGrades(Map.of("1/4", 40.0));
        assertThat(gradesNow()).containsOnlyKeys("1/4");
        assertThat(teacher.get("/lti").body()).contains("скрыты от студентов: 1.");

        teacher.setTerms("released", "on");
        awaitGrades(Map.of("1/3", 100.0, "1/4", 40.0));
    }

    @Test
    void aRetakeIsSentAndAWithdrawnStudentStaysOut() {
        handIn(link, answers(0, 1));
        awaitGrades(Map.of("1/3", 100.0));
        Lesson.run("student", "redeal", lesson.folder(), "Образцова", "--reason", "пересдача");
        assertThat(gradesNow()).isEqualTo(Map.of("1/3", 100.0));
        handIn(enter(ANNA, "1"), answers(0, 7));
        await("a lower grade", () -> moodle.services.grades.get("1/3") < 100);
        assertThat(moodle.services.grades.get("1/3"))
                .isCloseTo(lesson.grade().get(0).get("score").asDouble(), within(0.1));

        Lesson.run("student", "withdraw", lesson.folder(), "Образцова", "--reason", "отчислена");
        assertThat(stopped(ANNA, "1")).contains("Вас нет в списке");
        teacher.post("/lti/roster", Map.of("course", "1")).expect(303);
        assertThat(gradesNow()).containsOnlyKeys("1/3");
    }

    @Test
    void aFailedScoreIsShownAndRetriedEverMoreSlowlyThroughARestart() {
        moodle.faults.put(SCORES, StandIn.Answer.bare(503));
        handIn(link, answers(0, 1));
        awaitFailure("Следующая попытка: 02.03.2026 12:00:10");
        assertThat(teacher.get("/lti").body()).contains("HTTP 503", "Образцова Анна Петровна — 100");
        assertThat(teacher.get("").body()).contains("не принято оценок: 1");
        clock.advance(Duration.ofSeconds(10));
        awaitFailure("Следующая попытка: 02.03.2026 12:00:30");
        assertThat(moodle.asked).filteredOn(SCORES::equals).hasSize(2);

        moodle.faults.clear();
        restart();
        teacher = teacher();
        awaitFailure("HTTP 503");
        clock.advance(Duration.ofSeconds(20));
        awaitGrades(Map.of("1/3", 100.0));
        gradesNow();
        assertThat(teacher.get("/lti").body()).doesNotContain("id=\"failures\"", "не принято");
    }

    @Test
    void eachWayThatMoodleRefusesIsNamedAndGotOver() {
        moodle.services.granted.remove(StandInServices.SCORE);
        handIn(link, answers(0, 1));
        awaitFailure("Assignment and Grade Services».");
        assertThat(moodle.services.replies).isEmpty();

        moodle.services.granted.add(StandInServices.SCORE);
        moodle.members.remove(ANNA);
        assertThat(gradesNow()).isEmpty();
        awaitFailure("не записан на этот курс");

        moodle.members.add(ANNA);
        moodle.services.written.put("1/3", clock.instant().getEpochSecond() + 5);
        assertThat(gradesNow()).isEmpty();
        awaitFailure("с более поздним временем");

        moodle.services.forgetTokens();
        clock.advance(Duration.ofSeconds(6));
        assertThat(gradesNow()).isEqualTo(Map.of("1/3", 100.0));
        assertThat(moodle.services.replies).containsExactly(400, 409, 401, 200);

        clock.advance(Duration.ofHours(1));
        handIn(enter(BORIS, "1"), answers(1, 1));
        awaitGrades(Map.of("1/3", 100.0, "1/4", 100.0));
        assertThat(moodle.asked).filteredOn("token.php"::equals).hasSize(4);
    }

    private String answers(int student, double factor) {
        return Lesson.submission(lesson.assignee(student), factor);
    }

    private void awaitFailure(String words) {
        await(
                words,
                () -> teacher.get("/lti")
                        .body()
                        .matches("(?s).*<p class=\"caution[^<]*" + Pattern.quote(words) + ".*"));
    }
}
