package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Adopting;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.Defending;

class MoodleCourseTest extends MoodleTest {
    private static final StandIn.Member VERA = StandIn.Member.learner("10", "Новикова", "Вера", "vera@example.org");

    @Test
    void aCourseGetsItsListFromMoodleAndEachActivityItsOwnAssignment() throws IOException {
        start();
        register();
        tie(LECTURER);
        assertThat(launch(LECTURER, StandIn.PICKING).body()).contains("Заданий пока нет");
        assertThat(confirm("/lti/roster", Map.of("course", "1")))
                .contains("(2): Образцова Анна Петровна, Примеров Борис.");
        assertThat(new CourseFolder(lesson.folder()).read().title()).isEqualTo("КДиП <7>");

        issue("hw1", "tension", "Растяжение");
        issue("hw2", "bending", "Изгиб");
        String bending = pick("Изгиб");
        String tension = pick("Растяжение");
        assertThat(client.get(enter(ANNA, bending)).body()).contains("<h1>Изгиб", "Образцова");
        handIn(enter(BORIS, tension), key("hw1", 1));
        awaitGrades(Map.of("2/4", 100.0));

        moodle.members.add(VERA);
        assertThat(confirm("/lti/roster", Map.of("course", "1"))).contains("(1): Новикова Вера.");
        handIn(enter(VERA, bending), key("hw2", 2));
        awaitGrades(Map.of("2/4", 100.0, "1/10", 100.0));

        assertThat(stopped(ANNA, "9")).contains("не выбрал задание");
        assertThat(stopped(LECTURER, "9")).contains("не открывает никакого задания");
        Client.Reply page = teacher.get("/lti");
        String activity = page.find("value=\"(\\d+)\">Сохранить");
        String chosen = page.find("<option value=\"(\\w+)\">Растяжение");
        teacher.post("/lti/activity", Map.of("activity", activity, "assignment", chosen))
                .expect(303);
        assertThat(enter(ANNA, "9")).isEqualTo(enter(ANNA, tension));
        awaitGrades(Map.of("2/4", 100.0, "1/10", 100.0, "9/4", 100.0));

        Lesson.run("student", "withdraw", lesson.folder(), "Примеров", "--reason", "отчислен");
        Lesson.run("student", "withdraw", lesson.folder().resolve("hw2"), "Образцова", "--reason", "перезачёт");
        assertThat(stopped(BORIS, tension)).contains("Вас нет в списке");
        assertThat(stopped(ANNA, bending)).contains("не выдавалось");
        teacher.post("/lti/roster", Map.of("course", "1")).expect(303);
        assertThat(new CourseFolder(lesson.folder()).read().active()).hasSize(2);
    }

    @Test
    void aLoneAssignmentKeepsItsActivityInACourseAndItsDefenceIsHeldBack() throws IOException {
        connect(LIST);
        // Added by hand, with nothing picked.
        moodle.activities.put("1", Map.of());
        String link = enter(ANNA, "1");
        server.close();
        String homework = Adopting.inPlace(new AssignmentFolder(lesson.folder()), "Курс");
        restart();
        teacher = teacher();
        assertThat(enter(ANNA, "1")).isEqualTo(link);
        handIn(link, key(homework, 0));
        awaitGrades(Map.of("1/3", 100.0));

        var course = new CourseFolder(lesson.folder());
        String defence = new Defending(course, clock, total -> {})
                .call(homework, List.of(course.read().students().get(0).id()), Optional.of(20))
                .name();
        String activity = pick(Pattern.quote(course.assignment(defence).read().title()));
        assertThat(stopped(BORIS, activity)).contains("не выдавалось");
        String timed = enter(ANNA, activity);
        client.form(timed + "/start", Map.of()).expect(303);
        handInUnchecked(timed, key(defence, 0));
        assertThat(gradesNow()).containsOnlyKeys("1/3");
        teacher.post("/a/" + defence + "/terms", Map.of("zone", "Europe/Moscow", "released", "on"))
                .expect(303);
        awaitGrades(Map.of("1/3", 100.0, "2/3", 100.0));
    }

    private void issue(String name, String tasks, String title) throws IOException {
        Path list = Files.writeString(lesson.root().resolve("class.csv"), LIST);
        Lesson.run(
                "issue",
                list,
                "--out",
                lesson.folder().resolve(name),
                "--tasks",
                tasks,
                "--title",
                title,
                "--seed",
                name);
    }

    private String key(String assignment, int student) {
        return Lesson.submission(
                new CourseFolder(lesson.folder())
                        .assignment(assignment)
                        .read()
                        .assignees()
                        .get(student),
                1);
    }
}
