package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MoodleUsersTest extends MoodleTest {
    private static final String WAITS = "Преподаватель уже видит ваш запрос";

    @Test
    void aLaunchGivesOnlyThatUsersRoleInATiedCourse() throws IOException {
        lesson.issue(LIST, "tension", "--title", "Растяжение");
        start();
        register();
        var colleague = new StandIn.Member("5", StandIn.COURSE, "Instructor", "Коллегина", "Кира", "", "");
        var elsewhere = new StandIn.Member(LECTURER.id(), "8", "Instructor", "Лекторов", "Лев", "", "");
        var annaElsewhere = new StandIn.Member(ANNA.id(), "8", "Learner", "Образцова", "Анна", ANNA.email(), "");
        moodle.members.addAll(List.of(colleague, elsewhere, annaElsewhere));
        assertThat(stopped(ANNA, "1")).contains("не подключил этот курс");
        tie(LECTURER);

        assertThat(List.of(enter(ANNA, "1"), enter(BORIS, "1"))).isEqualTo(lesson.links());
        assertThat(stopped(ANNA, StandIn.PICKING)).contains("только студентам");
        assertThat(launch(
                                ANNA,
                                StandIn.PICKING,
                                claims -> claims.putObject(StandIn.LTI + "launch_presentation")
                                        .put("locale", "en_us"))
                        .text("note"))
                .contains("only to the students");
        for (StandIn.Member stranger : List.of(colleague, elsewhere, annaElsewhere)) {
            for (String activity : List.of("1", StandIn.PICKING)) {
                assertThat(launch(stranger, activity).expect(403).body())
                        .doesNotContain("Растяжение", "Примеров", "/s/", "JWT");
            }
        }
        Client.Reply own = launch(LECTURER, "1").expect(200);
        assertThat(own.body())
                .contains("Растяжение", "href=\"/teacher\" target=\"_blank\"")
                .doesNotContain("/s/");
        assertThat(own.header("Set-Cookie")).isEmpty();
        assertThat(teacher.get("/lti").body()).contains("КДиП &lt;8&gt;", "Коллегина Кира");

        teacher.post("/lti/roster", Map.of("course", "2")).expect(404);
        confirm("/lti/untie", Map.of("course", "1", "instructor", "1"));
        assertThat(stopped(ANNA, "1")).contains("не подключил этот курс");
    }

    @Test
    void aNameOrANumberIsBelievedOnlyIfNobodyElseInTheCourseBearsIt() throws IOException {
        var impostor = StandIn.Member.learner("10", "Примеров", "Борис", "other@example.org");
        var numbered = new StandIn.Member("11", StandIn.COURSE, "Learner", "Иванов", "Иван", "", "02-3102");
        var namesake = StandIn.Member.learner("12", "Иванов", "Иван", "");
        var borrower = new StandIn.Member("13", StandIn.COURSE, "Learner", "Чужой", "Чеслав", "", "23104");
        var renamed = StandIn.Member.learner("14", "Прежняя", "Полина", "");
        moodle.members.addAll(List.of(impostor, numbered, borrower, renamed));
        connect("""
                ФИО;Логин;Номер зачётки
                Образцова Анна;;
                Примеров Борис;;
                Иванов Иван;;23101
                Иванов Иван;;23102
                Тихонов Тимур;;23104
                Новая Полина;USER14;
                """);
        List<String> links = lesson.links();

        assertThat(enter(ANNA, "1")).isEqualTo(links.get(0));
        assertThat(enter(numbered, "1")).isEqualTo(links.get(3));
        assertThat(enter(renamed, "1")).isEqualTo(links.get(5));
        moodle.members.add(namesake);
        for (StandIn.Member doubtful : List.of(impostor, BORIS, namesake, borrower)) {
            assertThat(stopped(doubtful, "1")).contains(WAITS);
        }
        assertThat(launch(
                                ANNA,
                                "1",
                                claims -> claims.put("family_name", "Тихонов").put("given_name", "Тимур"))
                        .header("Location"))
                .isEqualTo(URI.create(links.get(0)).getPath());

        String boris = lesson.assignee(1).student().id();
        assertThat(teacher.post("/lti/users", Map.of(fieldOf(BORIS), boris, fieldOf(impostor), boris))
                        .expect(400)
                        .text("notice"))
                .contains("сразу двумя");
        teacher.post("/lti/users", Map.of(fieldOf(BORIS), boris, fieldOf(impostor), "+nobody"))
                .expect(303);
        assertThat(enter(BORIS, "1")).isEqualTo(links.get(1));
        assertThat(stopped(impostor, "1")).contains("Вас нет в списке");
    }

    @Test
    void withNoRosterANameWaitsAndAMendedTieTakesTheLinkAndTheGradeAway() throws IOException {
        moodle.services.granted.remove(StandInServices.ROSTER);
        connect(Lesson.CLASS);
        String anna = lesson.assignee(0).student().id();
        assertThat(stopped(ANNA, "1")).contains(WAITS);
        assertThat(teacher.get("/lti").body()).contains("value=\"" + anna + "\" selected");
        assertThat(teacher.post("/lti/roster", Map.of("course", "1"))
                        .expect(400)
                        .text("notice"))
                .contains("Names and Role Provisioning");

        stopped(BORIS, "1");
        teacher.post("/lti/users", Map.of(fieldOf(BORIS), anna)).expect(303);
        String leaked = enter(BORIS, "1");
        handIn(leaked, Lesson.submission(lesson.assignee(0), 1));
        awaitGrades(Map.of("1/4", 100.0));

        assertThat(confirm(
                        "/lti/users",
                        Map.of(fieldOf(BORIS), lesson.assignee(1).student().id(), fieldOf(ANNA), anna)))
                .contains("Примеров Борис");
        awaitGrades(Map.of("1/3", 100.0));
        client.get(leaked).expect(404);
        assertThat(List.of(enter(ANNA, "1"), enter(BORIS, "1"))).isEqualTo(lesson.links());
    }

    @Test
    void theRosterBringsInItsLearnersFromEveryPageAndNobodyElse() throws IOException {
        var vera = StandIn.Member.learner("10", "Новикова", "Вера Ильинична", "vera@example.org");
        var gleb = StandIn.Member.learner("11", "Поздний", "Глеб", "gleb@example.org");
        var twin = StandIn.Member.learner("12", "Образцова", "Анна", "twin@example.org");
        moodle.members.addAll(
                List.of(vera, new StandIn.Member("9", StandIn.COURSE, "Mentor", "Гость", "Гена", "", "")));
        connect(LIST);
        assertThat(stopped(vera, "1")).contains(WAITS);
        assertThat(teacher.get("").body()).contains("ждут решения: 1");

        assertThat(confirm("/lti/roster", Map.of("course", "1"))).contains("(1): Новикова Вера Ильинична.");
        assertThat(enter(vera, "1")).isEqualTo(lesson.links().get(2));
        assertThat(lesson.assignee(2).student().person().email()).contains("vera@example.org");
        teacher.post("/lti/roster", Map.of("course", "1")).expect(303);
        assertThat(lesson.links()).hasSize(3);

        moodle.members.addAll(List.of(gleb, twin));
        stopped(gleb, "1");
        stopped(twin, "1");
        teacher.post("/lti/users", Map.of(fieldOf(gleb), "+new", fieldOf(twin), "+new"));
        assertThat(List.of(enter(ANNA, "1"), enter(BORIS, "1"), enter(vera, "1"), enter(gleb, "1"), enter(twin, "1")))
                .containsExactlyInAnyOrderElementsOf(lesson.links());
        assertThat(lesson.assignee(0).student().person().email()).contains("anna@example.org");
    }
}
