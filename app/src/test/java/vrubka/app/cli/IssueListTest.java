package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code issue} shows of a class list and does with a corrected one. All the names are made up. */
class IssueListTest {
    private static final Path SAMPLES = Path.of("../course/src/test/resources/lists");

    private Desk desk;

    @BeforeEach
    void clearDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void aDryRunShowsTheClassAndWritesNothing() throws IOException {
        Path list = SAMPLES.resolve("groups.ods");
        for (Run run : List.of(
                Run.of("issue", list, "--dry-run"),
                Run.of("issue", list, "--dry-run", "--tasks", "1.1", "--out", desk.assignment()))) {
            assertThat(run.done().out())
                    .contains("Group ПГС-31 (3):\n   1. Лаптева Нина Олеговна, 023101, team 1\n")
                    .contains("Group ПГС-32 (1):", "to be issued: 4");
            assertThat(run.err()).contains("Котова", "struck out");
        }
        assertThat(desk.assignment()).doesNotExist();
        Run.of("issue", list, "--tasks", "1.1").refused("--out");
    }

    @Test
    void aDryRunOverAnAssignmentForetellsTheRealOne() throws IOException {
        desk.issue("Orlov", "--tasks", "1.1").done();
        Files.delete(desk.assignment().resolve(".vrubka/lock"));
        Map<String, String> before = desk.snapshot();

        assertThat(desk.issue("Orlov, Kim", "--dry-run").done().out()).contains("New to the assignment: Kim.");
        desk.issue("Orlov, Kim", "--dry-run", "--tasks", "1.3").refused("other settings");
        assertThat(desk.snapshot()).isEqualTo(before);
        assertThat(desk.issue("Orlov, Kim").done().out()).contains("2. Kim", "New to the assignment: Kim.");
    }

    @Test
    void aCorrectedNameKeepsTheVariantAndTheWork() throws IOException {
        desk.issue("Рогв Пётр Ильич", "--tasks", "1.1", "--seed", "w").done();
        Path signedOld =
                desk.write("old.json", desk.answers("Рогв Пётр Ильич", 1).toString());
        desk.grade(signedOld).done();
        Map<String, String> before = desk.snapshot();

        Run asked = desk.issue("Рогов Пётр Ильич").done();
        assertThat(asked.err()).contains("--same-person \"Рогов Пётр Ильич\"", "--other-person");
        assertThat(asked.out()).contains("wait for your answer");
        assertThat(desk.snapshot()).isEqualTo(before);

        desk.issue("Рогов Пётр Ильич", "--same-person", "Рогов Пётр Ильич").done();
        assertThat(desk.variants()).isEqualTo(Map.of("Рогов Пётр Ильич", List.of("tension-8b3e037d")));
        assertThat(desk.read("students/rogv-petr-ilich/sheet.html"))
                .contains("Рогов Пётр")
                .doesNotContain("Рогв");
        assertThat(desk.grade().done().json())
                .singleElement()
                .satisfies(line -> assertThat(line.toString()).contains("Рогов Пётр Ильич"))
                .satisfies(line -> assertThat(line.get("score").asDouble()).isEqualTo(100));

        // Neither the same command again nor the old list undoes it.
        desk.issue("Рогов Пётр Ильич", "--same-person", "Рогов Пётр Ильич").done();
        desk.issue("Рогв Пётр Ильич").done();
        assertThat(desk.variants()).containsOnlyKeys("Рогов Пётр Ильич");
    }

    @Test
    void workSignedWithEitherNameCounts() throws IOException {
        desk.issue("Ли Ян, Ким Ир", "--tasks", "1.1", "--config", desk.write("c.yaml", "teams: [[Ли Ян, Ким Ир]]"))
                .done();
        Path signedOld = desk.write("a.json", desk.answers("Ли Ян", 1).toString());

        Run.of("student", "rename", desk.assignment(), "li-yan", "Рогова Нина").done();

        assertThat(desk.grade(signedOld).done().json().get(0).get("score").asDouble())
                .isEqualTo(100);
        Path signedNew = desk.write("b.json", desk.answers("Рогова Нина", 2).toString());
        assertThat(desk.grade(signedNew).done().json().get(0).get("score").asDouble())
                .isLessThan(100);
        desk.issue("Рогова Нина, Ким Ир, Сомов Юрий").done();
        assertThat(desk.variants()).containsOnlyKeys("Рогова Нина", "Ким Ир", "Сомов Юрий");
    }

    @Test
    void aMergedTeamCellGivesOneVariantToAllItsRows() throws IOException {
        Path config = desk.write("c.yaml", "teams: roster\ntasks: 1.1");
        Run.of("issue", SAMPLES.resolve("merged-cells.xlsx"), "--config", config, "--out", desk.assignment())
                .done();
        assertThat(desk.variants()).hasSize(4);
        assertThat(Set.copyOf(desk.variants().values())).hasSize(2);
    }

    @Test
    void aNewcomerJoinsATeamThatWasIssuedBeforeItsGroupWasKnown() throws IOException {
        desk.issue("ФИО;Бригада, Aa;1", "--config", desk.write("c.yaml", "teams: roster\ntasks: 1.1"))
                .done();
        desk.issue("ФИО;Бригада;Группа, Aa;1;С-1, Bb;1;С-1").done();
        assertThat(desk.variants().get("Bb")).isEqualTo(desk.variants().get("Aa"));
    }

    @Test
    void theRecordBookNumberAndTheEmailAreStored() throws IOException {
        desk.issue("ФИО;№ зачётной книжки;E-mail, Лаптева Нина;023101;l@example.org", "--tasks", "1.1")
                .done();
        assertThat(desk.read("assignment.json")).contains("\"idNumber\": \"023101\"", "\"email\": \"l@example.org\"");
    }

    @Test
    void aNameThatThePdfFontsLackIsWarnedOf() throws IOException {
        String names = "Әлімова Ұлжан, 王小明";
        assertThat(desk.issue(names, "--tasks", "1.1", "--dry-run").done().err())
                .doesNotContain("□");
        assertThat(desk.issue(names, "--tasks", "1.1", "--format", "pdf").done().err())
                .containsOnlyOnce("PDF fonts")
                .contains("\"王小明\", which print as \"□□□\"");
    }
}
