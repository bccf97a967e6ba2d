package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Retakes and replaced variants. All the names are made up. */
class RedealTest {
    private static final String ORLOV = "Orlov Petr";
    private static final String CLASS = "Orlov Petr, Belova Anna";

    @TempDir
    Path root;

    private Desk desk = new Desk(Path.of(""));

    @BeforeEach
    void sitDown() {
        desk = new Desk(root);
    }

    @Test
    void theEarlierScoreStandsUntilTheNewTaskIsAnswered() throws IOException {
        issue();
        Path old = desk.write("old.json", desk.answers(ORLOV, 1).toString());
        desk.grade(old).done();
        Map<String, List<String>> before = desk.variants();
        String sheet = desk.read("students/orlov-petr/sheet.html");

        redeal("--reason", "Was ill").done();

        List<String> tasks = tasks();
        assertThat(tasks)
                .doesNotContainAnyElementsOf(
                        before.values().stream().flatMap(List::stream).toList());
        assertThat(desk.variants().get("Belova Anna")).isEqualTo(before.get("Belova Anna"));
        assertThat(desk.read("teacher/earlier-variants/orlov-petr/1/sheet.html"))
                .isEqualTo(sheet);
        assertThat(desk.read("students/orlov-petr/answers.json")).contains(tasks);
        assertThat(score(old)).isEqualTo(100);
        assertThat(desk.read("gradebook.csv"))
                .contains("Retake dealt", "Was ill", "the earlier result stands")
                .doesNotContain("old.json");

        assertThat(score(only(tasks.get(0), nonsense(tasks.get(0))))).isEqualTo(50);
        assertThat(desk.read("gradebook.csv")).contains("fell from 100 to 50", "counted from the earlier one: task 2");
        assertThat(Run.of("handins", desk.assignment(), "Orlov").done().out())
                .containsSubsequence("old.json", "Retake dealt", "100 %, mark 5", "new.json");

        Run.of("handins", desk.assignment(), "Orlov", "--choose", 1).done();
        assertThat(score()).isEqualTo(100);
    }

    @Test
    void aFaultyTaskGoesWithItsScoresAndTheOtherKeepsItsOwn() throws IOException {
        issue();
        desk.grade(desk.write("old.json", desk.answers(ORLOV, 1).toString())).done();
        Run.of("handins", desk.assignment(), "Orlov", "--choose", 1).done();
        Run.of("override", desk.assignment(), "Orlov", 80, "--task", 1).done();
        Run.of("override", desk.assignment(), "Orlov", 20, "--task", 2).done();
        Run.of("override", desk.assignment(), "Orlov", 33).done();
        String untouched = tasks().get(0);

        redeal("--task", 2, "--faulty").done();

        assertThat(tasks().get(0)).isEqualTo(untouched);
        assertThat(score()).isEqualTo(33);
        Run.of("override", desk.assignment(), "Orlov", "--clear", "--task", 2).refused("earlier variant");
        assertThat(score(only(tasks().get(1), desk.answers(ORLOV, 1)))).isEqualTo(90);
        assertThat(desk.read("gradebook.csv")).contains("Faulty variant replaced", "not carried over");
    }

    @Test
    void anOldFileOrRowThatComesLaterIsListedAndCountsForNothing() throws IOException {
        issue();
        Path old = desk.write("old.json", desk.answers(ORLOV, 1).toString());
        Path table =
                desk.write("typed.csv", desk.read("teacher/paper.csv").replaceFirst("(Orlov Petr,,v\\w+),", "$1,7"));

        redeal().done();

        assertThat(desk.grade(old, table).json()).isEmpty();
        assertThat(desk.read("gradebook.csv"))
                .contains(
                        "old.json: it answers the student's earlier",
                        "typed.csv: it answers the student's earlier",
                        ",nothing handed in,");
    }

    @Test
    void aSeenSolutionEarnsNothingForATaskThatStays() throws IOException {
        issue();
        desk.grade(only(tasks().get(0), nonsense(tasks().get(0)))).done();
        desk.write(
                "hw/solutions-released.json", "{\"format\":1,\"released\":{\"orlov-petr\":\"2020-01-01T00:00:00Z\"}}");

        redeal("--task", 2).done();

        assertThat(score(desk.write("both.json", desk.answers(ORLOV, 1).toString())))
                .isEqualTo(50);
        assertThat(desk.read("gradebook.csv"))
                .contains("Task 1 was not replaced")
                .doesNotContain("does not answer task 1");
    }

    @Test
    void followsFromTheSeedAndLeavesTheTeamAsItWas() throws IOException {
        var dealt = new ArrayList<List<String>>();
        for (String place : List.of("one", "two")) {
            desk = new Desk(root.resolve(place));
            desk.issue(CLASS, "--tasks", "tension", "--seed", "s", "--config", desk.write("teams.yaml", "teams: 3"))
                    .done();
            List<String> shared = tasks();
            assertThat(redeal().done().err()).contains("Belova Anna");
            List<String> second = tasks();
            redeal().done();
            assertThat(List.of(shared, second, tasks())).doesNotHaveDuplicates();
            desk.issue(CLASS + ", Zorin Ivan").done();
            assertThat(desk.variants()).containsEntry("Belova Anna", shared).containsEntry("Zorin Ivan", shared);
            dealt.add(tasks());
        }
        assertThat(dealt.get(0)).isEqualTo(dealt.get(1));
    }

    @Test
    void aPrintedRowGivesWayToOneThatNoNewcomerGets() throws IOException {
        desk.issue(CLASS, "--tasks", "tension", "--printed").done();
        redeal().done();
        List<String> own = tasks();

        desk.issue(CLASS
                        + IntStream.range(0, 26)
                                .mapToObj(i -> ", Newcomer"
                                        + String.valueOf((char) ('a' + i)).repeat(5) + " Ivan")
                                .collect(Collectors.joining()))
                .done();

        assertThat(desk.variants().values()).containsOnlyOnce(own);
    }

    @Test
    void aNumberedVariantIsReplacedOnlyUntilItIsSigned() throws IOException {
        Run.of("issue", "--count", 2, "--tasks", "tension", "--lang", "en", "--out", desk.assignment())
                .done();
        Run.of("student", "redeal", desk.assignment(), "variant-001", "--faulty")
                .done();

        assertThat(score(desk.write(
                        "a.json",
                        desk.answers("Variant 1", 1).put("student", ORLOV).toString())))
                .isEqualTo(100);
        redeal().refused("spare variant");
    }

    @Test
    void aBadOrderChangesNothing() throws IOException {
        issue();
        Map<String, String> before = desk.snapshot();

        redeal("--task", 3).refused("from 1 to 2");
        redeal("--deadline", "31.02.2099").refused("not a date");
        redeal("--deadline", "01.02.2001 9:00").refused("has passed");
        redeal("--reason", "x".repeat(501)).refused("500");

        assertThat(desk.snapshot()).isEqualTo(before);
    }

    private void issue() throws IOException {
        desk.issue(CLASS, "--tasks", "tension,bending", "--seed", "s", "--lang", "en")
                .done();
    }

    private Run redeal(Object... options) {
        return Run.of(Stream.concat(Stream.of("student", "redeal", desk.assignment(), "Orlov"), Stream.of(options))
                .toArray());
    }

    private List<String> tasks() throws IOException {
        return Objects.requireNonNull(desk.variants().get(ORLOV));
    }

    /** One answer, which is wrong. */
    private ObjectNode nonsense(String task) {
        ObjectNode answers = desk.answers(ORLOV, 1);
        var own = (ObjectNode) answers.get("answers").get(task);
        String first = own.fieldNames().next();
        own.removeAll().put(first, 987654);
        return answers;
    }

    private Path only(String task, ObjectNode answers) throws IOException {
        answers.withObjectProperty("answers").retain(task);
        return desk.write("new.json", answers.toString());
    }

    private double score(Object... files) throws IOException {
        desk.grade(files).done();
        List<String> rows = desk.read("gradebook.csv").lines().toList();
        String own =
                rows.stream().filter(row -> row.startsWith(ORLOV)).findFirst().orElseThrow();
        return Double.parseDouble(
                own.split(",", -1)[List.of(rows.get(0).split(",", -1)).indexOf("Score")]);
    }
}
