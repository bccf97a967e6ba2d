package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeacherTest extends ServedTest {
    @Test
    void aRefusedRosterOrNoTickLeavesTheFolderReadyForAnotherTry() throws IOException {
        start();
        Teacher teacher = teacher();
        String create = teacher.home() + "/create";
        Map<String, String> ticked = Map.of("csrf", teacher.csrf(), "type", "tension", "title", "Домашнее задание");

        assertThat(teacher.client()
                        .upload(create, Map.of("csrf", teacher.csrf()), "roster", Lesson.CLASS)
                        .expect(400)
                        .body())
                .contains("Отметьте хотя бы один");
        assertThat(teacher.client()
                        .upload(create, ticked, "roster", "\n\n")
                        .expect(400)
                        .body())
                .contains("given.txt", "value=\"tension\" checked", "value=\"Домашнее задание\"");
        teacher.get("/gradebook.csv").expect(404);
        start();
        teacher = teacher();
        teacher.client()
                .follow(teacher.client()
                        .upload(
                                teacher.home() + "/create",
                                Map.of("csrf", teacher.csrf(), "type", "tension"),
                                "roster",
                                Lesson.CLASS));
        teacher.client()
                .follow(teacher.client()
                        .upload(
                                teacher.home() + "/enrol",
                                Map.of("csrf", teacher.csrf()),
                                "roster",
                                Lesson.CLASS + "Новикова Вера"));

        assertThat(lesson.links()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"same, 2", "other, 3"})
    void aLikelyRenameIsAskedAboutAndAnsweredOnThePage(String answer, int students) throws IOException {
        String link = serve("tension");
        Teacher teacher = teacher();
        String list = "ФИО;Группа\nОбразцова Анна;С-1\nПримерав Борис;С-1\nИтого: 2;\n";
        Client.Reply question = teacher.client()
                .upload(teacher.home() + "/enrol", Map.of("csrf", teacher.csrf()), "roster", list)
                .expect(200);
        assertThat(question.body())
                .contains("Примеров Борис → Примерав Борис", "Итого")
                .doesNotContain("--same-person");
        assertThat(question.text("read")).contains("С-1", "Образцова Анна");

        String who = question.find("value=\"(" + answer + ":[^\"]+)");
        teacher.client().upload(teacher.home() + "/enrol", Map.of("csrf", teacher.csrf(), "who", who), "roster", list);

        assertThat(teacher.get("").body()).contains("Примерав Борис");
        assertThat(lesson.links()).hasSize(students).startsWith(link);
    }

    @ParameterizedTest
    @CsvSource({"deadline, tomorrow, Срок сдачи:", "checks, -1, Число проверок", "zone, Mars/Base, часовой пояс"})
    void unusableTermsAreNamedAndChangeNothing(String field, String value, String complaint) throws IOException {
        String link = serve("tension");
        var fields = new HashMap<>(Map.of("zone", "UTC", "released", "on"));
        fields.put(field, value);
        assertThat(teacher().post("/terms", fields).expect(400).body()).contains(complaint);
        client.get(link + "/solutions").expect(403);
    }

    @Test
    void anOverrideReachesTheCommandsGradebookAndCanBeTakenBack() throws IOException {
        String link = serve("tension");
        client.press(link, "hand-in", Lesson.fields(lesson.assignee(0).tasks(), 1));
        Teacher teacher = teacher();
        String override = "/students/" + lesson.assignee(0).student().id() + "/override";

        teacher.post(override, Map.of("score", "101")).expect(400);
        teacher.post(override, Map.of("score", "55,5", "comment", "Не защищена"))
                .expect(303);
        lesson.grade();
        assertThat(lesson.folder().resolve("gradebook.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("55,5", "Не защищена");

        teacher.post(override, Map.of("score", "")).expect(303);
        assertThat(teacher.get("/gradebook.csv").body()).doesNotContain("55,5");
    }

    @Test
    void aReplacedLinkStopsWorkingAndKeepsTheWork() throws IOException {
        String old = serve("tension");
        client.press(old, "hand-in", Lesson.fields(lesson.assignee(0).tasks(), 1));

        teacher()
                .post("/students/" + lesson.assignee(0).student().id() + "/link", Map.of())
                .expect(303);

        client.get(old).expect(404);
        assertThat(client.get(lesson.links().get(0)).body()).contains("Работа сдана");
    }
}
