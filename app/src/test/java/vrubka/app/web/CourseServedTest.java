package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A course on the web, over HTTP. The names are made up. */
class CourseServedTest extends ServedTest {
    @Test
    void anEmptyFolderBecomesACourseWithOneLinkAStudent() throws IOException {
        start();
        Teacher teacher = teacher();
        teacher.client()
                .upload(
                        teacher.home() + "/course/start",
                        Map.of("csrf", teacher.csrf(), "title", "КДиП <осень>"),
                        "roster",
                        Lesson.CLASS)
                .expect(303);

        assertThat(teacher.get("").expect(200).body()).contains("КДиП &lt;осень&gt;");
        assertThat(lesson.links()).hasSize(2);
        assertThat(client.get(lesson.links().get(0)).expect(200).body())
                .contains("Образцова Анна", "Заданий пока нет")
                .doesNotContain("Примеров");
        restart();
        assertThat(teacher().get("/links.csv").expect(200).body()).contains(lesson.links());
    }

    @Test
    void aLoneAssignmentBecomesACourseWithItsLinksAndWork() throws IOException {
        String old = serve("withdrawal");
        client.post(Client.api(old) + "/hand-in", Lesson.submission(lesson.assignee(0), 1))
                .expect(200);
        Teacher teacher = teacher();

        assertThat(teacher.post("/course/grow", Map.of("title", "Осень"))
                        .expect(200)
                        .body())
                .contains("Сделать из этой папки курс?");
        assertThat(lesson.folder().resolve("course.json")).doesNotExist();
        teacher.post("/course/grow", Map.of("title", "Осень", "confirmed", "yes"))
                .expect(303);

        String term = lesson.links().get(0);
        assertThat(client.get(old).expect(200).body()).contains(URI.create(term).getPath());
        assertThat(client.get(term).expect(200).body()).contains(URI.create(old).getPath(), ">сдано<");
        restart();
        assertThat(teacher().get("/course/gradebook.csv").expect(200).body())
                .containsPattern("Образцова Анна.*100.*зачтено");
    }

    @Test
    void replacingTheTermsLinkReplacesThoseThatItLedTo() throws IOException {
        String term = serveCourse();
        String own = assignmentLinks(term).get(0);

        teacher()
                .post("/students/obraztsova-anna/link", Map.of("confirmed", "yes"))
                .expect(303);

        client.get(term).expect(404);
        client.get(own).expect(404);
        assertThat(assignmentLinks(lesson.links().get(0))).hasSize(2).doesNotContain(own);
    }

    @Test
    void weightsAndTheRuleDecideTheCredit() throws IOException {
        serveCourse();
        for (String[] score : new String[][] {{"hw1", "80"}, {"hw2", "40"}}) {
            teacher()
                    .post("/a/" + score[0] + "/students/obraztsova-anna/override", Map.of("score", score[1]))
                    .expect(303);
        }
        Teacher teacher = teacher();

        assertThat(teacher.post("/course/weights", Map.of("title", "Т", "weight:hw1", "три", "weight:hw2", "5"))
                        .expect(400)
                        .body())
                .contains("value=\"три\"");
        assertThat(teacher.get("/students/obraztsova-anna").body()).containsPattern("<strong>60\\h%");
        teacher.post(
                        "/course/weights",
                        Map.of("title", "Т", "weight:hw1", "1,5", "weight:hw2", "0,5", "least-each", "50"))
                .expect(303);

        assertThat(teacher.get("/students/obraztsova-anna").body())
                .containsPattern("<strong>70\\h%")
                .contains("<strong>не зачтено");
    }

    @Test
    void theClassIsSearchedAndSorted() throws IOException {
        lesson.issue("ФИО;Группа\nЯшин Пётр;А-1\nЁлкина Вера;А-2\nЖуков Олег;А-1\n", "withdrawal");
        start();
        Teacher teacher = teacher();
        teacher.post("/students/" + lesson.assignee(0).student().id() + "/override", Map.of("score", "9"))
                .expect(303);
        teacher.post("/students/" + lesson.assignee(2).student().id() + "/override", Map.of("score", "80"))
                .expect(303);

        assertThat(surnames(teacher, Map.of("sort", "name"))).containsExactly("Ёлкина", "Жуков", "Яшин");
        assertThat(surnames(teacher, Map.of("sort", "score"))).containsExactly("Яшин", "Жуков", "Ёлкина");
        assertThat(surnames(teacher, Map.of("sort", "-score"))).containsExactly("Жуков", "Яшин", "Ёлкина");
        assertThat(surnames(teacher, Map.of("group", "А-1"))).containsExactly("Яшин", "Жуков");
        assertThat(surnames(teacher, Map.of("q", "вера ЕЛК"))).containsExactly("Ёлкина");
    }

    @Test
    void aRenamedFolderIsFollowedAtTheNextStart() throws IOException {
        String term = serveCourse();
        List<String> before = assignmentLinks(term);
        server.close();
        Files.move(lesson.folder().resolve("hw1"), lesson.folder().resolve("дз 1"));

        restart();

        assertThat(assignmentLinks(term)).isEqualTo(before);
        teacher().get("/a/%D0%B4%D0%B7%201").expect(200);
    }

    private String serveCourse() throws IOException {
        Lesson.run(
                "course",
                "new",
                lesson.folder(),
                Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS));
        Lesson.run("issue", "--out", lesson.folder().resolve("hw1"), "--tasks", "withdrawal");
        start();
        Lesson.run("issue", "--out", lesson.folder().resolve("hw2"), "--tasks", "tension");
        return lesson.links().get(0);
    }

    private List<String> assignmentLinks(String term) {
        return client.get(Client.api(term)).expect(200).json().findValuesAsText("token").stream()
                .map(token -> server.url() + "/s/" + token)
                .toList();
    }

    private static List<String> surnames(Teacher teacher, Map<String, String> query) {
        return Pattern.compile("<th scope=\"row\"><a [^>]*>(\\S+)")
                .matcher(teacher.get("?" + Client.encode(query)).expect(200).body())
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
