package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.exercise.TaskNames;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.roster.Student;
import vrubka.course.settings.SettingsReader;
import vrubka.course.term.Course;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseIssuing;
import vrubka.course.term.CreditRule;

/** A course's list and its assignments. */
class CourseTest {
    @TempDir
    Path root;

    private TermDesk term() throws IOException {
        return new TermDesk(root).start();
    }

    @Test
    void anAssignmentOfACourseNeedsNoListAndPassesOverTheWithdrawn() throws IOException {
        TermDesk term = term();
        new CourseFolder(term.course())
                .change(course ->
                        course.with(course.student("zuev-ilya").orElseThrow().withdrawn(true)));

        term.issue("Домашнее № 1").done();

        assertThat(term.variants("Домашнее № 1")).containsOnlyKeys("Orlov Petr", "Lapteva Nina");
        assertThat(term.course("enrol", term.list(TermDesk.CLASS)).done().err()).contains("withdrawn", "Zuev Ilya");
        assertThat(term.variants("Домашнее № 1")).hasSize(2);
    }

    @Test
    void aLaterListAddsToEveryAssignmentAndWithdrawsNobody() throws IOException {
        TermDesk term = term();
        term.issue("hw1").done();
        term.issue("hw2").done();
        Map<String, String> before = term.variants("hw1");

        Run run = term.course("enrol", term.list("Orlov Petr, Lapteva Nina, Belykh Anna"))
                .done();

        assertThat(run.out()).contains("New to the course: Belykh Anna");
        assertThat(run.err()).contains("kept in the course: Zuev Ilya");
        assertThat(term.variants("hw1")).containsAllEntriesOf(before).containsKey("Belykh Anna");
        assertThat(term.variants("hw2")).hasSize(4);
    }

    @Test
    void aCorrectedNameWaitsForTheTeacherAndThenReachesEveryAssignment() throws IOException {
        TermDesk term = term();
        term.issue("hw1").done();
        String variant = term.variants("hw1").get("Lapteva Nina");
        Path list = term.list("Orlov Petr, Laptewa Nina, Zuev Ilya");

        assertThat(term.course("enrol", list).done().err()).contains("--same-person \"Laptewa Nina\"");
        assertThat(term.read().students()).hasSize(3);
        term.course("enrol", list, "--same-person", "all").done();

        assertThat(term.variants("hw1")).hasSize(3).containsEntry("Laptewa Nina", variant);
        assertThat(term.results()).containsKey("Laptewa Nina");
    }

    @Test
    void aListGivenWithOneAssignmentIsWhoGetsItAndJoinsTheCourse() throws IOException {
        TermDesk term = term();
        term.issue("hw1").done();
        Path list = term.list("Orlov Petr, Belykh Anna");
        term.issue("hw2", list, "--dry-run").done();
        assertThat(term.read().students()).hasSize(3);

        Run run = term.issue("hw2", list).done();

        assertThat(run.err())
                .contains("New to the course: Belykh Anna", "without this assignment: Lapteva Nina, Zuev Ilya");
        assertThat(term.variants("hw2")).containsOnlyKeys("Orlov Petr", "Belykh Anna");
        assertThat(term.variants("hw1")).hasSize(4);
        term.issue("hw2").done();
        assertThat(term.variants("hw2")).hasSize(4);
    }

    @Test
    void aRefusedIssueLeavesTheCourseAsItWas() throws IOException {
        TermDesk term = term();
        Course before = term.read();

        Run.of("issue", term.list("Belykh Anna"), "--out", term.in("hw1"), "--tasks", "no-such-type")
                .refused("no-such-type");
        term.issue("teacher").refused("another name");

        assertThat(term.read()).isEqualTo(before);
        assertThat(term.in("hw1")).doesNotExist();
    }

    @Test
    void printedRowsGoToOtherStudentsTheSecondTime() throws IOException {
        TermDesk term = term();
        term.issue("hw1", "--printed").done();
        assertThat(term.issue("hw2", "--printed").done().err()).doesNotContain("same data");
        term.course("enrol", term.list("Belykh Anna")).done();

        Map<String, String> second = term.variants("hw2");
        term.variants("hw1")
                .forEach(
                        (name, task) -> assertThat(second.get(name)).isNotNull().isNotEqualTo(task));
        assertThat(second.values()).doesNotHaveDuplicates();
    }

    @Test
    void oneSeedNamedTwiceGivesTheSameVariantsWithAWarning() throws IOException {
        TermDesk term = term();
        term.issue("hw1", "--seed", "autumn").done();

        assertThat(term.issue("hw2", "--seed", "autumn").done().err()).contains("same data", "Orlov Petr");
        assertThat(term.variants("hw2")).isEqualTo(term.variants("hw1"));
        term.grade(term.answers("hw1", "Orlov Petr", "a.json")).refused("fits several assignments (hw1, hw2)");
    }

    @Test
    void theWebNamesAFolderAfterTheTitle() throws IOException {
        TermDesk term = term();
        var issuing = new CourseIssuing(
                new CourseFolder(term.course()), HandoutOptions.UNCHANGED, total -> {}, Clock.systemUTC());
        var names = new ArrayList<String>();
        for (String title : List.of("Изгиб: №1/2", "ИЗГИБ 1 2", "CON", "木")) {
            Path settings = new Desk(root).write("settings.yaml", "title: '" + title + "'\ntasks: [tension]\n");
            names.add(issuing.issueNew(SettingsReader.read(settings, new TaskNames(OwnExercises.NONE, false)))
                    .name());
        }

        assertThat(names).containsExactly("izgib-1-2", "izgib-1-2-2", "work-con", "work");
    }

    @Test
    void otherCommandsSayWhichAssignmentToName() throws IOException {
        TermDesk term = term();
        Run.of("issue", "--tasks", "tension", "--out", term.course()).refused("no assignment yet");
        term.issue("hw1").done();

        for (List<Object> command : List.<List<Object>>of(
                List.of("override", term.course(), "Orlov", "50"),
                List.of("handins", term.course(), "Orlov"),
                List.of("defence", term.course(), "Orlov"),
                List.of("issue", "--out", term.course()))) {
            Run.of(command.toArray()).refused("name one of its assignments: " + term.in("hw1"));
        }
        term.course("new", term.list("Belykh Anna")).refused("holds a course already");
    }

    @Test
    void theFirstFormatOpens() throws IOException {
        var folder = new CourseFolder(root);
        try (InputStream sample = CourseTest.class.getResourceAsStream("/course-format-1.json")) {
            Files.copy(sample, root.resolve("course.json"));
        }

        Course course = folder.read();

        assertThat(course.credit()).isEqualTo(new CreditRule(Optional.of(60.0), Optional.of(40.5)));
        assertThat(course.active()).extracting(Student::label).containsExactly("Орлов Пётр", "Белых Анна");
        assertThat(course.student("дз1", "orlov-petr-ilich")
                        .orElseThrow()
                        .student()
                        .person()
                        .email())
                .contains("orlov@example.org");
        assertThat(course.student("belykh-anna").orElseThrow().joined())
                .contains(Instant.parse("2026-10-05T09:00:00Z"));
        assertThat(course.defenceOf("дз1").orElseThrow().weight()).isEqualTo(0.5);
        folder.change(same -> same.titled("Другое"));
        assertThat(folder.read().titled(course.title())).isEqualTo(course);
    }

    @Test
    void aDamagedOrNewerFileIsNamed() throws IOException {
        TermDesk term = term();
        term.issue("hw1").done();
        String sound = Files.readString(term.in("course.json"));

        for (String damaged : List.of(
                sound.substring(0, 40),
                sound.replace("\"hw1\"", "\"../hw1\""),
                sound.replace("\"format\": 1", "\"format\": 2"))) {
            Files.writeString(term.in("course.json"), damaged);
            term.grade().refused("course.json");
        }
    }
}
