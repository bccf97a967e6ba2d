package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renaming, withdrawing and restoring in a lone assignment. All the names are made up. */
class StudentCommandTest {
    private static final String CLASS = "Orlov Petr, Belova Anna";

    @TempDir
    Path root;

    private Desk desk = new Desk(Path.of(""));

    @BeforeEach
    void issue() throws IOException {
        desk = new Desk(root);
        desk.issue(CLASS, "--tasks", "tension", "--seed", "s", "--lang", "en").done();
    }

    @Test
    void aVariantsNumberIsNoWordOfAName() {
        Path numbered = root.resolve("numbered");
        Run.of("issue", "--count", 2, "--tasks", "tension", "--out", numbered).done();

        assertThat(Run.of("student", "rename", numbered, 2, "Orlov").done().out())
                .contains("is renamed Orlov.");
    }

    @Test
    void aNameTypedInPartOrWithoutQuotesLosesNoWord() throws IOException {
        student("rename", "Orlov", "Petr").refused("\"Orlov Petr\" is the name", "quotes");
        student("withdraw", "Orlov", "Petr").refused("quotes");

        student("rename", "belova", "Sokolova").done();
        assertThat(student("rename", "Belova", "Sokolova").done().out()).contains("already");
        student("rename", "Petr", "Pyotr").done();
        assertThat(desk.read("teacher/paper.csv")).contains("Sokolova Anna,", "Orlov Pyotr,");

        student("rename", "Orlov Pyotr", "Orlov").done();
        assertThat(desk.read("teacher/paper.csv")).contains("\nOrlov,");
    }

    @Test
    void aNewNameReachesEveryFileAndTheOldOneStillSigns() throws IOException {
        Path signedOld = desk.write("a.json", desk.answers("Belova Anna", 1).toString());
        desk.grade().done();
        student("redeal", "Belova", "--task", 1).done();
        Files.writeString(signedOld, desk.answers("Belova Anna", 1).toString());

        student("rename", "Belova", "Sokolova Anna", "--group", "B-22", "--email", "s@example.org")
                .done();

        for (String file : List.of(
                "gradebook.csv",
                "teacher/key.html",
                "teacher/paper.csv",
                "students/belova-anna/sheet.html",
                "students/belova-anna/answers.json")) {
            assertThat(desk.read(file)).as(file).contains("Sokolova Anna").doesNotContain("Belova Anna");
        }
        assertThat(desk.grade(signedOld).done().json().get(0).get("score").asDouble())
                .isEqualTo(100);
        assertThat(desk.read("gradebook.csv")).contains("B-22", "s@example.org");
        assertThat(student("rename", "Belova", "Sokolova Anna").done().out()).contains("already");
        student("rename", "Orlov", "--email", "S@example.org").refused("Sokolova Anna");
        student("rename", "Orlov", " ").refused("empty");
        student("rename", "Orlov").refused("--group");
    }

    @Test
    void aWithdrawnStudentIsOutOfEverythingUntilRestored() throws IOException {
        student("rename", "Orlov", "--email", "orlov@example.org").done();
        desk.grade(desk.write("a.json", desk.answers("Orlov Petr", 3).toString()))
                .done();
        Path later = desk.write("later.json", desk.answers("Orlov Petr", 1).toString());

        student("withdraw", "Orlov", "--reason", "Left").done();

        assertThat(desk.issue(CLASS).done().err()).contains("Orlov Petr is in the new list, but stays withdrawn");
        assertThat(desk.issue("Belova Anna").done().err()).doesNotContain("Orlov");
        for (String file :
                List.of("gradebook-moodle.csv", "teacher/report.html", "teacher/key.html", "teacher/paper.csv")) {
            assertThat(desk.read(file)).as(file).doesNotContainIgnoringCase("Orlov");
        }
        assertThat(desk.grade(later).json()).isEmpty();
        assertThat(desk.read("gradebook.csv"))
                .contains("Orlov Petr,,,,,withdrawn", "later.json: the student is withdrawn");
        Run.of("override", desk.assignment(), "Orlov", 50).refused("restore");
        student("redeal", "Orlov").refused("restore");

        student("restore", "Orlov").done();

        assertThat(desk.read("gradebook.csv")).contains("Orlov Petr,,100,100,5").doesNotContain("withdrawn");
        assertThat(desk.read("teacher/key.html")).contains("Orlov Petr");
        assertThat(Run.parse(desk.read("assignment.json")).get("format").asText())
                .isEqualTo("1");
    }

    @Test
    void theLastStudentCanGoToo() throws IOException {
        desk.grade().done();
        student("withdraw", "Orlov").done();
        student("withdraw", "Belova").done();

        assertThat(desk.grade().done().json()).isEmpty();
        assertThat(desk.read("gradebook.csv")).contains("Belova Anna,,,,,withdrawn");
    }

    private Run student(String action, Object... arguments) {
        return Run.of(Stream.concat(Stream.of("student", action, desk.assignment()), Stream.of(arguments))
                .toArray());
    }
}
