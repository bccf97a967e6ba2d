package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What the teacher does to one student on the web, and what the student then sees. */
class StudentChangesTest extends ServedTest {
    private static final String ANNA = "/students/obraztsova-anna";

    @Test
    void aRetakeIsOpenAfterTheReleaseAndNothingOldLandsOnIt() throws IOException {
        String link = serve("tension");
        String old = Lesson.submission(lesson.assignee(0), 3);
        Map<String, String> stale = lesson.fields(0, 3);
        client.press(link, "hand-in", stale).expect(303);
        for (int check = 0; check < 5; check++) {
            client.post(Client.api(link) + "/check", Lesson.submission(lesson.assignee(0), 4 + check))
                    .expect(200);
        }
        Teacher teacher = teacher();
        teacher.setTerms("released", "on");
        clock.advance(Duration.ofHours(1));
        var order = new HashMap<>(
                Map.of("reason", "Болела <b>", "task", "1", "round", "1", "deadline", "2030-01-01T12:00"));
        assertThat(teacher.post(ANNA + "/redeal", order).expect(200).body()).contains("выдать новые задачи");
        assertThat(lesson.assignee(0).round()).isEqualTo(1);

        order.put("confirmed", "yes");
        teacher.post(ANNA + "/redeal", order).expect(200);
        teacher.post(ANNA + "/redeal", order).expect(400);
        clock.advance(Duration.ofMinutes(1));

        assertThat(lesson.assignee(0).round()).isEqualTo(2);
        assertThat(client.get(link).expect(200).body())
                .contains("назначена пересдача", "01.01.2030")
                .doesNotContain("Болела");
        client.get(link + "/solutions").expect(403);
        client.get(link + "/feedback").expect(403);
        client.get(lesson.links().get(1) + "/solutions").expect(200);
        assertThat(client.post(Client.api(link) + "/hand-in", old).expect(409).body())
                .contains("новый вариант");
        assertThat(client.press(link, "hand-in", stale).expect(409).text("notice"))
                .contains("замен");
        teacher.post(ANNA + "/override-part?round=1", Map.of("part", "1", "score", "10"))
                .expect(409);

        client.post(Client.api(link) + "/check", Lesson.submission(lesson.assignee(0), 1))
                .expect(200);
        Tab.open(link).type(lesson.fields(0, 1)).press("hand-in");

        assertThat(gradebookLine()).contains(";100;5;", "Пересдача").doesNotContain("после");
        assertThat(teacher.get(ANNA).expect(200).body()).contains("Болела &lt;b&gt;", "/variants/1/feedback");
        for (String page : List.of("sheet", "solutions", "feedback")) {
            assertThat(teacher.get(ANNA + "/variants/1/" + page).expect(200).body())
                    .contains("Образцова");
            teacher.get(ANNA + "/variants/2/" + page).expect(404);
        }
    }

    @Test
    void aWithdrawnStudentsLinkIsClosedUntilTheyAreRestored() throws IOException {
        String link = serve("tension");
        Teacher teacher = teacher();
        teacher.post(ANNA + "/withdraw", Map.of()).expect(200);
        client.get(link).expect(200);

        teacher.post(ANNA + "/withdraw", Map.of("confirmed", "yes")).expect(200);

        assertThat(client.get(link).expect(403).body()).contains("ссылка закрыта");
        client.post(Client.api(link) + "/hand-in", "{}").expect(403);
        assertThat(lesson.links()).hasSize(1).doesNotContain(link);

        teacher.post(ANNA + "/restore", Map.of()).expect(200);
        teacher.post(ANNA + "/rename", Map.of("name", "Новикова Анна")).expect(200);

        assertThat(client.get(link).expect(200).body()).contains("Новикова Анна");
        assertThat(Files.readString(lesson.folder().resolve("teacher/links.csv")))
                .contains("Новикова Анна;" + link);
    }

    @Test
    void inACourseTheTermsPageChangesEveryAssignment() throws IOException {
        Path course = lesson.folder();
        Lesson.run("course", "new", course, Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS));
        Lesson.run("issue", "--out", course.resolve("hw1"), "--tasks", "tension");
        start();
        String link = lesson.links().get(0);
        Teacher teacher = teacher();

        teacher.post(ANNA + "/redeal", Map.of("assignment", "hw1", "confirmed", "yes"))
                .expect(200);
        teacher.post("/a/hw1" + ANNA + "/rename", Map.of("name", "Новикова Анна"))
                .expect(200);
        teacher.post(ANNA + "/withdraw", Map.of("confirmed", "yes")).expect(200);

        client.get(link).expect(403);
        assertThat(lesson.links()).doesNotContain(link);
        assertThat(teacher.get("/a/hw1" + ANNA).expect(200).body()).contains("выбыл из курса", "/variants/1/sheet");
        teacher.post("/students/nobody/restore", Map.of()).expect(404);

        teacher.post(ANNA + "/restore", Map.of()).expect(200);

        assertThat(client.get(link).expect(200).body()).contains("Новикова Анна");
    }

    @Test
    void theTeacherDoesItAllInABrowser() throws IOException {
        try (Browser browser = Browser.open(360, 1400, true)) {
            Tab.open(serve("tension,bending"))
                    .type(lesson.fields(0, 1))
                    .type(lesson.fields(1, 2))
                    .press("hand-in");
            browser.driver().get(server.teacherUrl());
            browser.field("Пароль").sendKeys(secret, Keys.ENTER);
            browser.await("main", "Образцова Анна");
            browser.driver().get(server.teacherUrl() + ANNA);

            browser.find("#student-changes summary").click();
            browser.find("#student-changes [name=task]").click();
            browser.assertAccessible();
            browser.shoot("student-redeal", "#student-changes");
            browser.find("#redeal-1-reason").sendKeys("Болела", Keys.ENTER);
            browser.await("main", "вместо № 2");
            browser.find("main button").click();
            browser.await("#changed", "Пересдача выдана");
            browser.await("#changed", "09.03.2026 23:59 (Europe/Moscow)");
            browser.assertAccessible();
            browser.shoot("student-changed", "body");
            browser.press("К странице студента", "Прежние варианты");

            browser.find("#student-changes details:last-of-type summary").click();
            browser.press("Снять с учёта", "снять это задание?");
            browser.find("main button").click();
            browser.await("#changed", "задание снято");
            browser.press("К странице студента", "Восстановить студента");
            browser.assertAccessible();
            browser.shoot("student-withdrawn", "body");
            browser.press("Восстановить студента", "студент восстановлен");
        }
    }
}
