package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RubricServedTest extends ServedTest {
    private static final String STUDENT = "/students/obraztsova-anna";
    private static final String VERSION = "name=\"version\" value=\"(\\w+)\"";
    private Teacher teacher;

    @BeforeEach
    void addADrawing() throws IOException {
        client.post(Client.api(serve("withdrawal")) + "/hand-in", Lesson.submission(lesson.assignee(0), 1))
                .expect(200);
        teacher = teacher();
        savePart(Map.of("title", "Чертёж", "weight", "40", "criterion-id", "", "criterion", "Узлы", "most", "8"))
                .expect(303);
    }

    @Test
    void pointsCountAndAStaleTabDoesNotReplaceThem() {
        String version = teacher.get(STUDENT).find("name=\"part\" value=\"1\"><input type=\"hidden\" " + VERSION);

        teacher.post(STUDENT + "/points", Map.of("part", "1", "version", version, "points", "6"))
                .expect(303);
        teacher.post(STUDENT + "/points", Map.of("part", "1", "version", version, "points", "1"))
                .expect(409);

        assertThat(gradebookLine()).contains(";90;5;").endsWith(";75");
    }

    @Test
    void pointsOutliveANewTitleAndTheirLossIsAskedAbout() {
        Lesson.run("rubric", lesson.folder(), "Образцова", "Чертёж", "6");
        String criterion = teacher.get("/rubric").find("name=\"criterion-id\" value=\"(\\d+)");

        savePart(Map.of(
                        "part",
                        "1",
                        "title",
                        "Лист 1",
                        "weight",
                        "40",
                        "criterion-id",
                        criterion,
                        "criterion",
                        "Узлы фермы",
                        "most",
                        "12"))
                .expect(303);
        assertThat(gradebookLine()).contains(";80;4;");

        savePart(Map.of(
                        "part",
                        "1",
                        "title",
                        "Лист 1",
                        "weight",
                        "40",
                        "criterion-id",
                        criterion,
                        "criterion",
                        "Узлы",
                        "most",
                        "5"))
                .expect(400);
        assertThat(savePart(Map.of("part", "1", "remove", "1")).expect(200).body())
                .contains("уже выставлены баллы");
        assertThat(gradebookLine()).contains(";80;4;");
    }

    private Client.Reply savePart(Map<String, String> fields) {
        var all = new HashMap<>(fields);
        all.put("version", teacher.get("/rubric").find(VERSION));
        return teacher.post("/rubric", all);
    }
}
