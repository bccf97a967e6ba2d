package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work that comes after its student could see the solutions. */
class ReleaseTest extends ServedTest {
    private static final String FLAG = "уже мог видеть решение";

    private String link;

    @BeforeEach
    void handInAndRelease() throws IOException {
        link = serve("tension");
        Tab.open(link).type(lesson.fields(0, 2)).press("hand-in");
        teacher().setTerms("released", "on");
        clock.advance(Duration.ofMinutes(10));
    }

    @Test
    void aHandInAfterTheyAreHiddenAgainIsFlaggedEverywhereButOnTheStudentsPage() throws IOException {
        client.get(link + "/solutions").expect(200);
        teacher().setTerms("deadline", "2026-03-09T18:00");
        restart();
        assertThat(gradebookLine()).doesNotContain(FLAG);

        Tab.open(link).type(lesson.fields(0, 1)).press("hand-in");

        assertThat(gradebookLine()).contains(FLAG);
        assertThat(teacher().get("").body()).contains(FLAG);
        assertThat(teacher().get("/students/obraztsova-anna").body())
                .contains(FLAG, "впервые открыл решения 02.03.2026 12:10");
        lesson.grade();
        assertThat(Files.readString(lesson.folder().resolve("gradebook.csv"))).contains(FLAG);
        assertThat(client.get(link).body()).doesNotContain(FLAG);
    }

    @Test
    void soIsADraftThatCountsAtAMovedDeadline() {
        Tab.open(link).type(lesson.fields(0, 1)).press("save");
        teacher().setTerms("deadline", "2026-03-09T18:00");
        clock.set("2026-03-10T00:00:00Z");
        assertThat(gradebookLine()).contains(FLAG, ";100;");
    }

    @Test
    void soIsACheckThatTheTeacherAccepts() {
        Tab.open(link).type(lesson.fields(0, 1)).press("check");
        teacher().post("/students/obraztsova-anna/accept", Map.of("check", "1")).expect(303);
        assertThat(gradebookLine()).contains(FLAG, "самопроверки");
    }

    @Test
    void aNewcomerIsFlaggedOnlyIfTheyJoinedBeforeTheSolutionsWereHidden() throws IOException {
        lesson.issue(Lesson.CLASS + "Новикова Вера\n", "tension");
        teacher().setTerms("checks", "");
        lesson.issue(Lesson.CLASS + "Новикова Вера\nПоздняков Глеб\n", "tension");
        client.get(link);
        for (int student : List.of(2, 3)) {
            client.post(
                            Client.api(lesson.links().get(student)) + "/hand-in",
                            Lesson.submission(lesson.assignee(student), 1))
                    .expect(200);
        }
        assertThat(teacher().get("/gradebook.csv").body().lines())
                .filteredOn(line -> line.contains(FLAG))
                .singleElement()
                .asString()
                .contains("Новикова");
    }
}
