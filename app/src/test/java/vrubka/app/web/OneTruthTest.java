package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;

/** The server and the commands, at work on one folder. */
class OneTruthTest extends ServedTest {
    @Test
    void gradeSeesWhatTheWebTookAndTheWebWhatGradeTook() throws IOException {
        String link = serve("tension");
        client.press(link, "hand-in", Lesson.fields(lesson.assignee(0).tasks(), 1))
                .expect(303);
        assertThat(lesson.grade())
                .singleElement()
                .extracting(line -> line.get("score").asInt())
                .isEqualTo(100);

        lesson.grade(Files.writeString(lesson.root().resolve("late.json"), Lesson.submission(lesson.assignee(1), 1)));

        assertThat(client.get(lesson.links().get(1)).body()).contains("Работа сдана");
        Teacher teacher = teacher();
        assertThat(teacher.get("").body()).contains("Сдали работу: 2 из 2");
        assertThat(teacher.get("/gradebook.csv").body())
                .isEqualTo(Files.readString(lesson.folder().resolve("gradebook.csv")));
    }

    @Test
    void aSignedVariantIsListedOnceAsInTheFiles() throws IOException {
        Lesson.run("issue", "--count", 2, "--tasks", "tension", "--seed", 1, "--out", lesson.folder());
        start();
        Assignee variant = lesson.assignee(0);
        String signed = Lesson.submission(variant, 1).replace(variant.student().label(), "Рогов Пётр");
        lesson.grade(Files.writeString(lesson.root().resolve("answers.json"), signed));

        assertThat(teacher().get("").body()).contains("Рогов Пётр", "Сдали работу: 1 из 2");
    }

    @Test
    void theLastHandInCountsEvenAfterAFileFromAWrongClock() throws IOException {
        String handIn = Client.api(serve("tension")) + "/hand-in";
        String right = Lesson.submission(lesson.assignee(0), 1);
        assertThat(client.post(handIn, right).json().get("receipt").asInt()).isEqualTo(1);
        assertThat(client.post(handIn, right).json().get("receipt").asInt()).isEqualTo(1);
        Path wrong = Files.writeString(lesson.root().resolve("a.json"), Lesson.submission(lesson.assignee(0), 3));
        lesson.grade(Files.setLastModifiedTime(wrong, FileTime.from(Instant.parse("2037-01-01T00:00:00Z"))));

        assertThat(client.post(handIn, right).json().get("receipt").asInt()).isEqualTo(3);

        assertThat(lesson.grade().get(0).get("score").asInt()).isEqualTo(100);
    }

    @Test
    void aRushOfHandInsLosesNone() throws IOException {
        Lesson.run("issue", "--count", 20, "--tasks", "tension", "--seed", 1, "--out", lesson.folder());
        start();
        List<String> links = lesson.links();
        List<Assignee> assignees = new AssignmentFolder(lesson.folder()).read().assignees();

        List<Integer> numbers = atOnce(
                60,
                n -> client.post(
                                Client.api(links.get(n % 20)) + "/hand-in",
                                Lesson.submission(assignees.get(n % 20), 2 + n))
                        .expect(200)
                        .json()
                        .get("receipt")
                        .asInt());

        for (int student = 0; student < 20; student++) {
            assertThat(List.of(numbers.get(student), numbers.get(student + 20), numbers.get(student + 40)))
                    .containsExactlyInAnyOrder(1, 2, 3);
        }
        assertThat(lesson.grade()).hasSize(20);
    }

    @Test
    void newcomersAndNewMarkingNeedNoRestart() throws IOException {
        String link = serve("tension");
        String slightlyOff = Lesson.submission(lesson.assignee(0), 1.05);
        String check = Client.api(link) + "/check";
        assertThat(client.post(check, slightlyOff).body()).contains("\"wrong\"");

        lesson.issue(Lesson.CLASS + "Новикова Вера\n", "tension");
        Files.writeString(lesson.folder().resolve("settings.yaml"), "marking:\n  tolerance: 10%\n");

        assertThat(client.post(check, slightlyOff).json().get("score").asInt()).isEqualTo(100);
        assertThat(lesson.links()).hasSize(3).startsWith(link);
        assertThat(client.get(lesson.links().get(2)).body()).contains("Новикова Вера");
    }

    @Test
    void aStatementThatTheTeacherRewordedIsTheSameOnTheWeb() throws IOException {
        String link = serve("tension");
        client.get(link + "/tasks/1");
        Path types = Files.createDirectories(lesson.root().resolve("own/types"));
        Files.writeString(types.resolve("tension.ftlh"), "<p>Своё условие.</p>");

        lesson.issue(Lesson.CLASS, "tension", "--templates", types.getParent());

        assertThat(client.get(link + "/tasks/1").body()).contains("Своё условие.");
    }

    @Test
    void aTypoInTheSettingsStopsNoStudentAndIsToldToTheTeacher() throws IOException {
        String link = serve("tension");
        Path typo = Files.writeString(lesson.root().resolve("typo"), "marking:\n  tolerence: 10%\n");
        Files.move(typo, lesson.folder().resolve("settings.yaml"), StandardCopyOption.ATOMIC_MOVE);

        client.post(Client.api(link) + "/hand-in", Lesson.submission(lesson.assignee(0), 1))
                .expect(200);

        assertThat(teacher().get("").expect(200).body()).contains("tolerence");
        assertThat(log.remove()).contains("settings.yaml", "tolerence");
    }

    @Test
    void oneStudentsDamagedFilesAreToldToTheTeacherWithoutTheLink() throws IOException {
        String link = serve("tension");
        Path own = Files.createDirectories(lesson.folder()
                .resolve("submissions/" + lesson.assignee(0).student().id()));
        Files.writeString(own.resolve("receipts.json"), "{");

        assertThat(client.post(Client.api(link) + "/hand-in", Lesson.submission(lesson.assignee(0), 1))
                        .expect(503)
                        .body())
                .doesNotContain("receipts.json");

        assertThat(log.remove()).contains("receipts.json").doesNotContain(link.replaceAll(".*/", ""));
        client.post(Client.api(lesson.links().get(1)) + "/hand-in", Lesson.submission(lesson.assignee(1), 1))
                .expect(200);
        assertThat(teacher().get("").expect(200).body()).contains("receipts.json");
    }
}
