package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples were written by earlier releases and must never be edited: every later release has to open them. */
class StoredFormatTest {

    @Test
    void aFolderOfFormatOneIsStillGradedAndExtended(@TempDir Path folder) throws IOException {
        Desk desk = copy("format-1", folder);
        Map<String, List<String>> variants = desk.variants();

        // Kim's answers to the beam are 3 % too large, which the stored tolerance of 4 % allows.
        Run regraded = desk.grade();
        assertThat(GradeTest.scores(regraded)).containsExactly("Ким Вера 100", "Ким Вера 100");
        assertThat(regraded.err()).contains("broken.json");

        desk.issue("ФИО;Группа, Ким Вера;С-1, Орлов Лев;С-1, Юдин Ян;С-1, Яшина Ада;С-1")
                .done();
        assertThat(desk.variants()).containsAllEntriesOf(variants).containsEntry("Яшина Ада", variants.get("Юдин Ян"));
    }

    @Test
    void aFolderWithATeachersExerciseIsGradedWithoutTheFile(@TempDir Path folder) throws IOException {
        Desk desk = copy("own-exercise", folder);
        // By hand, for N = 120 kN, l = 3 m and d = 30 mm.
        Path work = desk.write("work.json", """
        {"student": "Ким Вера", "answers": {"tie-85cb94a2": {"A": 7.07, "σ": 170, "Δl": 2.47, "holds": true}}}""");

        assertThat(GradeTest.scores(desk.grade(work))).containsExactly("Ким Вера 100", "Ким Вера 0");
        desk.issue("Ким Вера, Орлов Лев").done();
        assertThat(desk.read("students/orlov-lev/sheet.html")).contains("Стальная тяга");
        assertThat(desk.assignment().resolve("teacher/tables.html")).exists();
    }

    @Test
    void aFolderWithARedealAndAWithdrawalKeepsItsMarks(@TempDir Path folder) throws IOException {
        Desk desk = copy("student-changes", folder);

        desk.grade().done();

        // The first task earns nothing, and the second was given 80 by hand before it was replaced.
        assertThat(desk.read("gradebook.csv"))
                .contains("Образцова Анна;;0;80;40;2;", "Опечатка в условии", "Учебнов Иван;;;;;;задание снято");
        Files.delete(desk.assignment().resolve("replaced-tasks.jsonl"));
        desk.grade().refused("replaced-tasks.jsonl");
    }

    private static Desk copy(String name, Path folder) throws IOException {
        Path sample = Path.of("src/test/resources", name);
        var desk = new Desk(folder);
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file, desk.assignment().resolve(sample.relativize(file).toString()));
            }
        }
        return desk;
    }
}
