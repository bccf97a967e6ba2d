package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One student's changes across a course. All the names are made up. */
class CourseStudentTest {
    private Path term = Path.of("");

    @BeforeEach
    void start(@TempDir Path root) throws IOException {
        term = root.resolve("term");
        Run.of(
                        "course",
                        "new",
                        term,
                        Files.writeString(root.resolve("class.txt"), "Orlov Petr\nBelova Anna\n"),
                        "--lang",
                        "en")
                .done();
        issue("hw1");
    }

    @Test
    void aRenameInOneAssignmentHoldsForAllAndCanBeRunAgain() throws IOException {
        issue("hw2");
        Run.of("grade", term).done();
        String tasks = read("hw2/tasks.jsonl");
        Files.writeString(term.resolve("hw2/tasks.jsonl"), "{");
        Run.of("student", "rename", term.resolve("hw1"), "Belova", "Sokolova Anna")
                .refused("hw2", "again");
        Files.writeString(term.resolve("hw2/tasks.jsonl"), tasks);

        Run.of("student", "rename", term.resolve("hw1"), "Belova", "Sokolova Anna")
                .done();

        for (String file : List.of("gradebook.csv", "hw1/gradebook.csv", "hw2/teacher/key.html")) {
            assertThat(read(file)).as(file).contains("Sokolova Anna").doesNotContain("Belova");
        }
    }

    @Test
    void aRestoredStudentGetsWhatWasIssuedMeanwhileAndStaysExcused() throws IOException {
        issue("hw2");
        Run.of("override", term.resolve("hw1"), "Orlov", 90).done();
        Run.of("override", term.resolve("hw2"), "Orlov", 10).done();
        Run.of("grade", term).done();
        Run.of("student", "withdraw", term.resolve("hw2"), "Orlov").done();
        assertThat(line("Orlov")).contains(",90,excused,90,");

        Run.of("student", "withdraw", term, "Orlov").done();
        issue("hw3");

        assertThat(line("Orlov")).contains("withdrawn").doesNotContain("90");
        assertThat(read("hw1/teacher/key.html") + read("hw3/teacher/key.html")).doesNotContain("Orlov");
        Run.of("student", "restore", term.resolve("hw1"), "Orlov").refused("whole course");

        Run.of("student", "restore", term, "Orlov").done();

        assertThat(line("Orlov")).contains(",90,excused,");
        assertThat(read("hw3/teacher/key.html")).contains("Orlov");
    }

    @Test
    void aRedealNeedsTheAssignmentNamedOnceThereAreTwo() throws IOException {
        Run.of("student", "redeal", term, "Orlov").done();
        issue("hw2");
        String first = read("hw1/tasks.jsonl");

        Run.of("student", "redeal", term, "Orlov").refused("--assignment", "hw1, hw2");
        Run.of("student", "redeal", term, "Orlov", "--assignment", "hw7").refused("hw7");
        Run.of("student", "redeal", term, "Orlov", "--assignment", "HW2/").done();

        assertThat(read("hw1/tasks.jsonl")).isEqualTo(first);
        assertThat(read("hw2/replaced-tasks.jsonl")).contains("Orlov");
    }

    private void issue(String name) {
        Run.of("issue", "--out", term.resolve(name), "--tasks", "tension").done();
    }

    private String read(String path) throws IOException {
        return Files.readString(term.resolve(path));
    }

    private String line(String surname) throws IOException {
        return read("gradebook.csv")
                .lines()
                .filter(row -> row.startsWith(surname))
                .findFirst()
                .orElseThrow();
    }
}
