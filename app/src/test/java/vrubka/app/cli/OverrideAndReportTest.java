package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.grading.Reporting;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Language;

class OverrideAndReportTest {
    private static final String CLASS =
            "Name;E-mail, Kim Vera;vera@example.org, Kim Lev;lev@example.org, Orlov Yan;yan@example.org";

    private Desk desk;

    @BeforeEach
    void issue(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.issue(CLASS, "--tasks", "bending,notch-joint", "--seed", "s", "--lang", "en")
                .done();
    }

    @Test
    void anOverrideShowsEverywhereAndSurvivesRegradingAndReissuing() throws IOException {
        desk.grade(desk.write("a.json", desk.answers("Kim Vera", 1).toString())).done();

        assertThat(override("VERA@example.org", "55,5", "%", "--comment", "Late <b>")
                        .done()
                        .out())
                .contains("Kim Vera", "55.5 %, mark 3");
        desk.issue(CLASS + ", Yudin Oleg;oleg@example.org").done();
        desk.grade().done();

        for (String file :
                List.of("gradebook.csv", "gradebook-moodle.csv", "feedback/kim-vera.html", "teacher/report.html")) {
            assertThat(desk.read(file)).as(file).contains("55.5", file.endsWith("csv") ? "Late <b>" : "Late &lt;b&gt;");
        }
        assertThat(override("vera", "--clear").done().out()).contains("100 %, mark 5");
        assertThat(desk.read("feedback/kim-vera.html")).doesNotContain("Late &lt;");
    }

    @Test
    void workOnPaperGetsAScoreWithNoFile() throws IOException {
        override("Орлов", "85 %").done();
        assertThat(desk.read("gradebook-moodle.csv")).contains("yan@example.org,Orlov Yan,85");
        assertThat(desk.read("feedback/orlov-yan.html")).contains("85", "set by the teacher");

        override("orlov-yan", "--clear").done();
        assertThat(desk.snapshot()).doesNotContainKey("feedback/orlov-yan.html");
        assertThat(desk.read("gradebook-moodle.csv")).doesNotContain("Orlov");
    }

    @Test
    void theSampleOfFormatOneIsRead() throws IOException {
        Files.copy(
                Path.of("src/test/resources/overrides-format-1.json"),
                desk.assignment().resolve("overrides.json"));
        desk.grade().done();

        assertThat(desk.read("gradebook-moodle.csv")).contains("Kim Vera,85.5,Сдано на бумаге");
    }

    @Test
    void aBadOverrideChangesNothing() throws IOException {
        Map<String, String> before = desk.snapshot();

        override("Kim", 80).refused("kim-vera", "kim-lev");
        override("Petrov", 80).refused("Petrov");
        override("Orlov", 101).refused("0 to 100");
        override("Orlov", "NaN").refused("0 to 100");
        override("Orlov").refused("--clear");

        assertThat(desk.snapshot()).isEqualTo(before);
    }

    @Test
    void aDoubtfulFileDisplacesNothingStoredEarlier() throws IOException {
        desk.grade(desk.write("a.json", desk.answers("Kim Vera", 1).toString())).done();

        assertThat(desk.grade(unsigned("b.json", 7)).done().err()).contains("b.json", "sender is uncertain");
        assertThat(GradeTest.scores(desk.grade())).containsOnly("Kim Vera 100");
    }

    @Test
    void oneDoubtfulFileReplacesAnotherAndTheNotesStayWithTheTeacher() throws IOException {
        desk.grade(unsigned("b.json", 7)).done();

        assertThat(GradeTest.scores(desk.grade(unsigned("from orlov.json", 1)))).containsOnly("Kim Vera 100");
        assertThat(desk.read("gradebook.csv")).contains("from orlov.json");
        assertThat(desk.read("feedback/kim-vera.html")).doesNotContainIgnoringCase("orlov");
    }

    @Test
    void theReportAloneNamesTheSourceOfACopy() throws IOException {
        ObjectNode copy = Run.JSON.createObjectNode().put("student", "Kim Lev");
        for (int task = 0; task < 2; task++) {
            copy.withObjectProperty("answers")
                    .set(
                            desk.variants().get("Kim Lev").get(task),
                            desk.answers("Orlov Yan", 1)
                                    .get("answers")
                                    .get(desk.variants().get("Orlov Yan").get(task)));
        }
        desk.grade(
                        desk.write("a.json", copy.toString()),
                        desk.write("b.json", desk.answers("Kim Vera", 10).toString()))
                .done();

        assertThat(desk.read("teacher/report.html"))
                .contains(
                        "Scored: 2 of 3",
                        "<h3>Kim Lev</h3>",
                        "variant of Orlov Yan",
                        "What to teach again",
                        "<p>Orlov Yan</p>")
                .doesNotContain("<h3>Kim Vera</h3>")
                .isEqualTo(new Reporting(new AssignmentFolder(desk.assignment())).report(Language.EN));
        assertThat(desk.read("feedback/kim-lev.html")).doesNotContain("Orlov");
    }

    private Path unsigned(String name, double factor) throws IOException {
        return desk.write(
                name, desk.answers("Kim Vera", factor).without("student").toString());
    }

    private Run override(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("override", desk.assignment()), Stream.of(arguments))
                .toArray());
    }
}
