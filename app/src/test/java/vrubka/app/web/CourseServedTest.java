package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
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
}
