package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows dealt by the record-book number or the place in the list. The names are made up. */
class CipherTest {
    private static final String HEADER = "Name;Group;ID number;Team\n";

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path root) {
        desk = new Desk(root);
    }

    @Test
    void aDigitAndTheLastTwoNameTheRow() throws IOException {
        String people = "Anna Adams;A;21-С-031;\nBoris Brown;A;2100;\nClara Clark;A;7;\nDora Dunn;A;21-114;\n";
        issue(people, "by digit 2").done();
        assertThat(rows()).containsExactly(3, 10, 10, 1);

        desk = new Desk(desk.root().resolve("other"));
        issue(people, "by cipher").done();
        assertThat(rows()).containsExactly(31 - 24, 100 - 96, 7, 14 - 12);
    }

    @Test
    void placesAreCountedWithinAGroupAndANewcomerMovesNobody() throws IOException {
        issue("Zoe Young;A;;\nAnna Adams;A;;\nBoris Brown;B;;\n", "by list").done();
        Run again = issue("Zoe Young;A;;\nClara Clark;A;;\nAnna Adams;A;;\nBoris Brown;B;;\n", "by list")
                .done();
        assertThat(rows()).containsExactly(1, 2, 1, 3);
        assertThat(again.err()).doesNotContain("same variant");
    }

    @Test
    void unfairAndRepeatedVariantsAreDealtAndReported() throws IOException {
        Run run = issue("Anna Adams;A;108;\nBoris Brown;A;208;\nClara Clark;A;110;\nDora Dunn;A;107;\n", "by digit 1")
                .done();
        assertThat(rows()).containsExactly(8, 8, 10, 7);
        assertThat(run.err()).contains("Anna Adams = Boris Brown").doesNotContain("Dora");
        assertThat(run.err().lines().filter(line -> line.contains("unfair")))
                .singleElement()
                .asString()
                .endsWith("Clara Clark");
    }

    @Test
    void whatTheCipherLeavesOpenIsDrawnUntilTheVariantsDiffer() throws IOException {
        Path file = desk.write("rod.txt", exercise("by digit 1").replace("R [kN] = 100", "R [kN] = 80..120 step 5"));
        Path roster = desk.write("class.csv", HEADER + "Anna Adams;A;110;\nBoris Brown;A;210;\nClara Clark;A;310;\n");
        assertThat(Run.of("issue", roster, "--tasks", file, "--out", desk.assignment())
                        .done()
                        .err())
                .isEmpty();
        assertThat(rows()).containsExactly(10, 10, 10);
        assertThat(desk.tasks())
                .extracting(task -> task.at("/given/R").asInt())
                .doesNotHaveDuplicates()
                .doesNotContain(100);
    }

    @Test
    void allWhoLackARecordBookAreNamedAndNothingIsIssued() throws IOException {
        Run run = issue("Anna Adams;A;;\nBoris Brown;A;17;\nClara Clark;A;n/a;\n", "by cipher")
                .refused("Anna Adams, Clara Clark", "record-book");
        assertThat(run.err()).doesNotContain("Boris");
        assertThat(desk.assignment()).doesNotExist();
    }

    @Test
    void aTeamGoesByItsFirstMemberWhoHasANumber() throws IOException {
        Path settings = desk.write("teams.yaml", "teams: roster\n");
        Run run = issue(
                        "Anna Adams;A;;1\nBoris Brown;A;17;1\nClara Clark;A;18;1\nDora Dunn;A;19;2\n",
                        "by digit 1",
                        "--config",
                        settings)
                .done();
        assertThat(rows()).containsExactly(7, 7, 7, 9);
        assertThat(run.err()).doesNotContain("same variant");
    }

    @Test
    void aNumberedVariantIsItsOwnCipherAndTheBankHasEachOnce() throws IOException {
        Path file = desk.write("rod.txt", exercise("by digit 1"));
        Run.of("issue", "--count", 2, "--tasks", file, "--out", desk.assignment())
                .done();
        assertThat(Run.of("issue", "--count", 11, "--out", desk.assignment())
                        .done()
                        .err())
                .contains("Вариант 1 = Вариант 11");
        assertThat(rows()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 1);

        Path bank = desk.root().resolve("bank.xml");
        assertThat(Run.of("export", "moodle", file, "--count", 11, "--out", bank)
                        .done()
                        .err())
                .contains("№ 1 = № 11");
        assertThat(Files.readString(bank).split("<question type=\"cloze\">", -1))
                .hasSize(1 + 10);
    }

    /** Row n has a force of 10 n against 100, so the tenth is on the edge. */
    private static String exercise(String rule) {
        String rows = IntStream.rangeClosed(1, 12)
                .mapToObj(row -> row + " | " + 10 * row + "\n")
                .collect(Collectors.joining());
        return "Task: Rod\nTable Loads \"made up\":\nrow | N [kN]\n" + rows + "Given:\nline = from Loads " + rule
                + "\nR [kN] = 100\nSolution:\n? F [kN] = 2*N + R\ncheck N <= R\n";
    }

    private Run issue(String people, String rule, Object... options) throws IOException {
        Path roster = desk.write("class.csv", HEADER + people);
        Path file = desk.write("rod.txt", exercise(rule));
        return Run.of(Stream.concat(
                        Stream.of("issue", roster, "--tasks", file, "--out", desk.assignment()), Stream.of(options))
                .toArray());
    }

    private List<Integer> rows() throws IOException {
        return desk.tasks().stream().map(task -> task.at("/given/line").asInt()).toList();
    }

    @Test
    void aRedealLeavesTheCipherForAFairRowThatNobodyHasHad() throws IOException {
        issue(
                        IntStream.rangeClosed(1, 6)
                                .mapToObj(n -> "Anna " + "ABCDEF".charAt(n - 1) + "dams;A;;\n")
                                .collect(Collectors.joining()),
                        "by list")
                .done();
        var had = new ArrayList<>(rows());
        Run run = Run.of("student", "redeal", desk.assignment(), "Anna Adams");
        assertThat(run.done().err()).contains("cipher");
        for (; run.exit() == 0; run = Run.of("student", "redeal", desk.assignment(), "Anna Adams")) {
            assertThat(rows().get(0)).isNotIn(had).isNotEqualTo(10);
            had.add(rows().get(0));
        }
        run.refused("cannot be dealt anew");
    }
}
