package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Disclosures;
import vrubka.web.served.Refusal;

/** The defence on the web. The names are made up. */
class DefenceTest extends ServedTest {
    private static final String HOMEWORK = "/a/hw1";

    private void serveCourse(Object tasks) throws IOException {
        Path list = Files.writeString(
                lesson.folder().resolveSibling("list.csv"),
                "ФИО;Группа\nОбразцова Анна;ПГС-31\nПримеров Борис;ПГС-32\n");
        Lesson.run("course", "new", lesson.folder(), list);
        Lesson.run("issue", "--out", lesson.folder().resolve("hw1"), "--tasks", tasks);
        Lesson.run("override", lesson.folder().resolve("hw1"), "Образцова", "90");
        start();
    }

    /** From the first student's page for the term. */
    private String link(String title) throws IOException {
        return server.url() + client.get(lesson.links().get(0)).find("href=\"(/s/\\w+)\"[^>]*>" + title);
    }

    private Assignment read(String name) {
        return new AssignmentFolder(lesson.folder().resolve(name)).read();
    }

    @Test
    void theTasksShowOnlyFromTheStartAndPracticeIsThenClosedInTheWholeCourse() throws IOException {
        serveCourse("tension");
        Teacher teacher = teacher();
        assertThat(teacher.post(HOMEWORK + "/defence", Map.of("all", "yes")).body())
                .contains("Образцова Анна", "confirmed");
        assertThat(lesson.folder().resolve("hw1-defence")).doesNotExist();
        teacher.post(HOMEWORK + "/defence", Map.of("all", "yes", "minutes", "0", "confirmed", "yes"))
                .expect(400);
        teacher.post(HOMEWORK + "/defence", Map.of("all", "yes", "minutes", "20", "confirmed", "yes"))
                .expect(200);

        String task = read("hw1-defence").tasks().get(0).id();
        String homework = link("Расчётное");
        String defence = link("Защита");
        assertThat(read("hw1-defence").enrolled()).hasSize(1);
        for (String page : List.of(defence, defence + "/tasks", defence + "/solutions", Client.api(defence))) {
            assertThat(client.get(page).body()).doesNotContain(task);
        }
        client.get(homework + "/practice").expect(200);

        client.form(defence + "/start", Map.of());

        assertThat(client.get(defence + "/tasks").body()).contains(task);
        assertThat(client.get(homework + "/practice").body()).contains("тренировка закрыта");
        assertThat(teacher.get(HOMEWORK + "/defence").body()).contains("<td>идёт</td>");
        teacher.get("/a/hw1-defence/defence").expect(404);
    }

    @Test
    void solutionsReleasedToThoseBeforeShowNothingToOneCalledLater() throws IOException {
        serveCourse("tension");
        Teacher teacher = teacher();
        teacher.post(HOMEWORK + "/defence", Map.of("group", "ПГС-32", "confirmed", "yes"))
                .expect(200);
        teacher.post("/a/hw1-defence/terms", Map.of("zone", "Europe/Moscow", "released", "on"))
                .expect(303);
        assertThat(new Disclosures(new AssignmentFolder(lesson.folder().resolve("hw1-defence"))).read())
                .hasSize(1);

        teacher.post(HOMEWORK + "/defence", Map.of("student", "obraztsova-anna", "confirmed", "yes"))
                .expect(200);

        String defence = link("Защита");
        assertThat(client.get(defence + "/solutions").body()).contains("Начать");
        client.form(defence + "/start", Map.of());
        client.get(defence + "/solutions").expect(403);
    }

    @Test
    void practiceNeverDealsATaskOfTheDefence() throws IOException {
        Path exercise = Files.writeString(lesson.folder().resolveSibling("square.txt"), """
                Task: A square
                Statement:
                  Find the area of a square of side {a}.
                Given:
                  a [m] = 2; 3; 4; 5   "side"
                Solution:
                  ? A [m2] = a^2   "area"
                """);
        serveCourse(exercise);
        String practice = link("Расчётное") + "/practice/square/a";
        client.get(practice).expect(200);

        Lesson.run("defence", lesson.folder().resolve("hw1"), "Образцова", "Примеров");

        client.get(practice).expect(Refusal.Cause.NO_FREE_VARIANT.status());
    }

    @Test
    void oneButtonOnAStudentsPageCallsThem() throws IOException {
        serveCourse("tension");
        try (Browser phone = Browser.open(360, 740, true)) {
            phone.driver().get(server.url() + "/teacher");
            phone.find("#secret").sendKeys(secret);
            phone.press("Войти", "Расчётное задание");
            phone.driver().get(server.url() + "/teacher/a/hw1/students/obraztsova-anna");
            phone.press("Вызвать на защиту", "новый вариант");
            phone.find("button[name=confirmed]").click();
            phone.await("#called", "ждёт начала");
            phone.assertAccessible();
            phone.shoot("defence", "#called");
        }
        assertThat(teacher().get(HOMEWORK).body()).contains("Вызвать на защиту всех сдавших");
    }
}
