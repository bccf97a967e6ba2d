package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;

class IssueTest {
    private Desk desk;

    @BeforeEach
    void clearDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void studentsGetNeitherAnswersNorTheSeed() throws IOException {
        desk.issue("Orlov, Kim", "--tasks", "1.1,notch-joint").done();
        String seed = Run.parse(desk.read("assignment.json")).get("seed").asText();
        Map<String, String> files = desk.snapshot();

        assertThat(seed).hasSizeGreaterThanOrEqualTo(32);
        assertThat(files)
                .containsKeys(
                        "students/kim/sheet.html",
                        "students/kim/tasks.jsonl",
                        "teacher/key.html",
                        "teacher/variants.html",
                        "teacher/solutions/kim.html",
                        "settings.yaml");
        assertThat(files.keySet().stream().filter(name -> files.get(name).contains(seed)))
                .containsExactly("assignment.json");
        JsonNode blank = Run.parse(desk.read("students/kim/answers.json"));
        assertThat(blank.get("student").asText()).isEqualTo("Kim");
        assertThat(blank.get("answers"))
                .hasSize(2)
                .allSatisfy(task -> assertThat(task).isNotEmpty().allMatch(JsonNode::isNull));
    }

    @Test
    void newcomersChangeNobodysVariantOrAnswers() throws IOException {
        desk.issue("Orlov, Kim", "--tasks", "1.1,1.3", "--lang", "en").done();
        desk.write("hw/students/kim/answers.json", "my draft");
        Map<String, String> before = desk.snapshot();
        before.keySet().removeIf(name -> !name.startsWith("students/"));
        Map<String, List<String>> variants = desk.variants();

        desk.issue("Abramov, Kim, Orlov").done();

        assertThat(desk.snapshot()).containsAllEntriesOf(before);
        assertThat(desk.variants()).containsAllEntriesOf(variants).hasSize(3);
        assertThat(desk.read("students/abramov/sheet.html")).contains("Axial tension");
        assertThat(desk.read("teacher/key.html")).contains("Abramov", "Kim");
    }

    @Test
    void theOrderOfTheRosterChangesNothing() throws IOException {
        var other = new Desk(Files.createDirectory(desk.root().resolve("other")));
        desk.issue("Orlov, Kim, Abramov", "--tasks", "1.1", "--seed", "s").done();
        other.issue("Abramov, Orlov, Kim", "--tasks", "1.1", "--seed", "s").done();
        assertThat(other.variants()).isEqualTo(desk.variants());
    }

    @Test
    void conflictsAreRefusedAndNothingChanges() throws IOException {
        desk.issue("Orlov", "--tasks", "1.1", "--seed", "first-seed").done();
        Map<String, String> before = desk.snapshot();
        Path config = desk.write("c.yaml", "teams: 2\nranges: {tension: {form: check}}");

        Run run = desk.issue(
                        "Orlov, Kim",
                        "--seed",
                        "second",
                        "--tasks",
                        "1.3",
                        "--lang",
                        "en",
                        "--printed",
                        "--config",
                        config)
                .refused(
                        "seed:",
                        "tasks: issued with [tension], but now [bending]",
                        "language:",
                        "printed:",
                        "teams:",
                        "ranges:");
        Run.of("issue", "--count", 2, "--out", desk.assignment()).refused("--count");

        assertThat(run.err()).doesNotContain("first-seed");
        assertThat(desk.snapshot()).isEqualTo(before);
        desk.issue("Orlov", "--tasks", "tension", "--config", desk.write("c.yaml", "marking: {tolerance: 5%}"))
                .done();
        assertThat(desk.read("settings.yaml")).contains("tolerance: 5%");
    }

    @Test
    void aRefusalLeavesNoFolderAndAForeignOneIsLeftAlone() throws IOException {
        desk.issue("Orlov").refused("--tasks");
        assertThat(desk.assignment()).doesNotExist();

        desk.write("hw/thesis.txt", "mine");
        desk.issue("Orlov", "--tasks", "1.1").refused("not empty");
        assertThat(desk.snapshot()).containsOnlyKeys("thesis.txt");
    }

    @Test
    void rangesNarrowTheVariantsUntilTheyRunOut() throws IOException {
        String ranges =
                "tasks: 1.1\nseed: s\nranges:\n  1.1: {scheme: notches, form: capacity, species: pine, grade: 1,"
                        + " service_class: 1, b: 100, h: 200, c: 20..24}";
        Path config = desk.write("c.yaml", ranges);
        desk.issue("Orlov, Kim, Abramov, Yudin", "--config", config).refused("run out");
        desk.issue("Orlov, Kim", "--config", config).done();
        desk.issue("Orlov, Kim, Abramov", "--config", config).done();

        assertThat(desk.tasks()).extracting(task -> task.at("/given/c").asInt()).containsExactlyInAnyOrder(20, 22, 24);
    }

    @Test
    void numberedVariantsAreThoseOfGenerateHoweverManyAreAddedLater() throws IOException {
        Run.of("issue", "--count", 2, "--tasks", "1.3", "--seed", "s", "--out", desk.assignment())
                .done();
        Run.of("issue", "--count", 4, "--out", desk.assignment()).done();

        assertThat(desk.tasks().stream().map(task -> task.get("given")))
                .containsExactlyElementsOf(Run.of("generate", "1.3", "--seed", "s", "--count", 4).json().stream()
                        .map(task -> task.get("given"))
                        .toList());
        assertThat(desk.read("students/variant-004/sheet.html")).contains("Вариант 4");
    }

    @Test
    void printedRowsGoInTheRostersOrderAndComeRoundAgain() throws IOException {
        desk.issue("Orlov, Kim", "--tasks", "1.1", "--printed").done();
        desk.issue("Abramov, Kim, Orlov").done();
        assertThat(desk.tasks())
                .extracting(task -> task.get("student").asText() + task.get("row"))
                .containsExactly("Orlov1", "Kim2", "Abramov3");

        var other = new Desk(desk.root().resolve("other"));
        int rows = Run.of("generate", "1.1", "--printed").json().size();
        Run run = Run.of("issue", "--count", rows + 1, "--tasks", "1.1", "--printed", "--out", other.assignment())
                .done();
        assertThat(run.err()).contains("used again");
        assertThat(other.tasks().get(rows).get("row").asInt()).isEqualTo(1);
    }

    @Test
    void teamsOfASizeAreEvenAndNewcomersTakeFreePlaces() throws IOException {
        desk.issue("Dd, Cc, Bb, Aa", "--tasks", "1.1", "--config", desk.write("c.yaml", "teams: 3"))
                .done();
        assertThat(teams()).containsExactlyInAnyOrder("Aa Bb", "Cc Dd");

        desk.issue("Aa, Ab, Bb, Cc, Dd, Ee, Ff").done();
        assertThat(teams()).containsExactlyInAnyOrder("Aa Ab Bb", "Cc Dd Ee", "Ff");
    }

    @Test
    void listedTeamsMayGrowButNotRegroup() throws IOException {
        desk.issue("Aa, Bb, Cc", "--tasks", "1.1", "--config", desk.write("c.yaml", "teams: [[Aa, Zz]]"))
                .refused("no \"Zz\"");
        desk.issue("Aa, Bb, Cc", "--tasks", "1.1", "--config", desk.write("c.yaml", "teams: [[Aa, cc]]"))
                .done();
        desk.issue("Aa, Bb, Cc", "--config", desk.write("c.yaml", "teams: [[Aa, Bb]]"))
                .refused("already issued");
        desk.issue("Aa, Bb, Cc, Dd", "--config", desk.write("c.yaml", "teams: [[Aa, Cc], [Bb, Dd]]"))
                .done();

        assertThat(teams()).containsExactlyInAnyOrder("Aa Cc", "Bb Dd");
    }

    @Test
    void teamsComeFromTheRosterWithinEachGroup() throws IOException {
        Path config = desk.write("c.yaml", "teams: roster");
        desk.issue("Aa, Bb", "--tasks", "1.1", "--config", config).refused("no team column");
        desk.issue("ФИО;Группа;Бригада, Aa;С-1;1, Bb;С-2;1, Cc;С-1;1, Dd;С-1;", "--tasks", "1.1", "--config", config)
                .done();

        assertThat(teams()).containsExactlyInAnyOrder("Aa Cc", "Bb", "Dd");
    }

    @Test
    void aSecondRunOnOneFolderIsTurnedAway() throws IOException {
        desk.issue("Orlov", "--tasks", "1.1").done();
        try (Transaction first = new AssignmentFolder(desk.assignment()).begin()) {
            first.write("never-committed.txt", "");
            desk.issue("Orlov, Kim").refused("another run");
        }
        desk.issue("Orlov, Kim").done();
        assertThat(desk.assignment().resolve("never-committed.txt")).doesNotExist();
    }

    @Test
    void anInterruptedRunIsDroppedBeforeItsCommitAndFinishedAfterIt() throws IOException {
        desk.issue("Orlov", "--tasks", "1.1").done();
        Map<String, String> whole = desk.snapshot();
        desk.write("hw/.vrubka/staged/assignment.json", "half written");
        Path committed = Files.createDirectories(desk.assignment().resolve(".vrubka/committed"));
        Files.move(
                desk.assignment().resolve("assignment.json"),
                committed.resolve("assignment.json"),
                StandardCopyOption.ATOMIC_MOVE);

        desk.issue("Orlov").done();
        assertThat(desk.snapshot()).isEqualTo(whole);
    }

    @Test
    void damagedAndNewerFoldersAreNamed() throws IOException {
        desk.issue("Orlov, Kim", "--tasks", "1.1").done();
        String stored = desk.read("assignment.json");
        desk.write("hw/assignment.json", stored.replace("\"format\": 1", "\"format\": 2"));
        desk.issue("Orlov").refused("assignment.json", "newer");
        desk.write("hw/assignment.json", "{\"format\": 1}");
        desk.issue("Orlov").refused("assignment.json", "damaged");
        desk.write("hw/assignment.json", stored);
        desk.write("hw/tasks.jsonl", desk.tasks().get(0).toString());
        desk.issue("Orlov").refused("tasks.jsonl", "damaged");
    }

    /** The names of those who share each variant. */
    private Collection<String> teams() throws IOException {
        var teams = new HashMap<List<String>, String>();
        desk.variants().forEach((name, tasks) -> teams.merge(tasks, name, (a, b) -> a + " " + b));
        return teams.values();
    }
}
