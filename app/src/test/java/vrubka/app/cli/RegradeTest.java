package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.io.FolderTrees;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.OwnTerms;
import vrubka.course.store.Schedule;
import vrubka.course.store.Transaction;

/** A run marks only those whom a change concerns, and leaves the files that a run with no cache would. */
class RegradeTest {
    private static final List<String> IDS = List.of("adams-anna", "kim-lev", "orlov-oleg", "rogova-nina");
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));
    private static final Path EXERCISES = Path.of("../examples/exercises");

    private interface Change {
        void make(String id) throws IOException;
    }

    /** With whether it may concern the whole class. */
    private record Step(String name, boolean ofAll, Change change) {}

    private final Random random = new Random(Long.getLong("seed", 1));
    private Desk desk;
    private int serial;

    @BeforeEach
    void issueAndGrade(@TempDir Path root) throws IOException {
        desk = new Desk(root);
        Path tie = Files.copy(EXERCISES.resolve("tie.txt"), root.resolve("tie.txt"));
        String tasks = "bending," + tie + "," + EXERCISES.resolve("questions.txt");
        desk.issue("Adams Anna, Kim Lev, Orlov Oleg, Rogova Nina", "--tasks", tasks, "--seed", 1, "--title", "First")
                .done();
        for (String id : IDS.subList(0, 3)) {
            handIn(id);
        }
        run("rubric", "--add", "Drawing", "--weight", 20);
    }

    @Test
    void afterAnyChangeTheFilesAreThoseOfAFullRegrade() throws IOException {
        var walk = new ArrayList<Step>();
        for (int round = 0; round < Integer.getInteger("rounds", 1); round++) {
            walk.addAll(steps());
        }
        Collections.shuffle(walk, random);
        for (Step step : walk) {
            String id = IDS.get(random.nextInt(IDS.size()));
            age(desk.cache());
            step.change().make(id);
            if (!step.ofAll()) {
                assertThat(written(desk.cache(), ".result")).as(step.name()).isSubsetOf(id);
            }
            assertLikeFullRegrade(step.name() + " of " + id);
        }
    }

    @Test
    void oneOverrideMarksOneStudentAndWritesOnePage() throws IOException {
        Path feedback = desk.assignment().resolve("feedback");
        age(desk.cache());
        age(feedback);
        assertThat(desk.cache().toFile().list())
                .contains(IDS.stream().map(id -> id + ".result").toArray(String[]::new));
        run("override", "kim-lev", 77);
        assertThat(written(desk.cache(), ".result")).containsExactly("kim-lev");
        assertThat(written(feedback, ".html")).containsExactly("kim-lev");
    }

    @Test
    void aCourseMarksNobodyWhoseWorkIsTheSame() throws IOException {
        Path course = desk.root().resolve("term");
        Run.of("course", "new", course, desk.root().resolve("class.txt")).done();
        var homework = new Desk(desk.root(), course.resolve("hw1"));
        Run.of("issue", "--tasks", "tension", "--out", homework.assignment()).done();
        Path answers = desk.write("term.json", homework.answers("Kim Lev", 1).toString());
        Run.of("grade", course, answers).done();
        age(homework.cache());
        assertThat(Run.of("grade", course).done().out()).contains("100");
        assertThat(written(homework.cache(), "")).isEmpty();
    }

    @Test
    void aCacheThatCannotBeWrittenStopsNothing() throws IOException {
        FolderTrees.discard(desk.cache());
        Files.writeString(desk.cache(), "in the way");
        run("override", "kim-lev", 77);
        assertThat(desk.read("gradebook.csv")).contains(";77;");
    }

    private List<Step> steps() {
        return List.of(
                new Step("a file", false, this::handIn),
                new Step("a copied file", false, this::handInACopy),
                new Step("a total", false, id -> run("override", id, 10 + random.nextInt(90), "--comment", serial++)),
                new Step("a mark", false, id -> run("override", id, "--mark", 2 + random.nextInt(4))),
                new Step("a step", false, id -> run("override", id, 50, "--task", 1, "--step", "M")),
                new Step("no override", false, id -> attempt("override", id, "--clear")),
                new Step("a choice", false, id -> attempt("handins", id, "--choose", 1)),
                new Step("no choice", false, id -> attempt("handins", id, "--clear")),
                new Step("points", false, id -> run("rubric", id, "Drawing", random.nextInt(100))),
                new Step("details", false, id -> student("rename", id, "--email", serial++ + "@example.org")),
                new Step("a name", false, id -> student("rename", id, "Novikov " + "Ia".repeat(++serial))),
                new Step("a redeal", false, id -> student("redeal", id, "--faulty", "--task", 2)),
                new Step("a withdrawal", false, this::withdrawAndRestore),
                new Step("an own deadline", false, this::giveDeadline),
                new Step("a stored file", false, this::editStoredWork),
                new Step("a task", false, this::editTask),
                new Step("a lost page", false, id -> spoil("feedback/" + id + ".html")),
                new Step("a lost workbook", false, id -> spoil("gradebook.xlsx")),
                new Step("a lost report", false, id -> spoil("teacher/report.html")),
                new Step("a spoilt result", false, id -> spoil(".vrubka/cache/" + id + ".result")),
                new Step("a spoilt list of files", false, id -> spoil(".vrubka/cache/files")),
                new Step("the title", false, id -> edit("assignment.json", "\"First", "\"First+")),
                new Step("the templates", false, id -> changeTemplates()),
                new Step("the language", true, id -> changeLanguage()),
                new Step("an exercise", true, id -> edit("exercises.json", "сечени", "сеченни")),
                new Step("the rules", true, id -> changeRules()),
                new Step("the rubric", true, id -> run("rubric", "--add", "Part " + serial++, "--weight", 1)),
                new Step("the deadline and the zone", true, id -> changeDeadline()));
    }

    private void assertLikeFullRegrade(String step) throws IOException {
        Map<String, String> files = desk.snapshot();
        Run cached = desk.grade().done();
        Path aside = Files.move(desk.cache(), desk.root().resolve("aside"));
        Run full = desk.grade().done();
        assertThat(cached).as(step).isEqualTo(full);
        Map<String, String> expected = desk.snapshot();
        assertThat(files.keySet()).as(step).isEqualTo(expected.keySet());
        assertThat(files.keySet()).as(step).allMatch(name -> files.get(name).equals(expected.get(name)));
        FolderTrees.discard(desk.cache());
        Files.move(aside, desk.cache());
    }

    private void handIn(String id) throws IOException {
        hand(desk.answers(label(id), random.nextBoolean() ? 1 : 1.1 + random.nextDouble()));
    }

    /** A classmate's numbers, which the report flags. */
    private void handInACopy(String id) throws IOException {
        ObjectNode work = desk.answers(label(id), 1);
        ObjectNode theirs = desk.answers(label(IDS.get((IDS.indexOf(id) + 1) % IDS.size())), 1);
        ObjectNode answers = work.withObjectProperty("answers");
        answers.set(
                answers.fieldNames().next(), theirs.get("answers").elements().next());
        hand(work);
    }

    private void hand(ObjectNode work) throws IOException {
        desk.grade(desk.write("in/" + serial++ + ".json", work.toString())).done();
    }

    private void withdrawAndRestore(String id) throws IOException {
        student("withdraw", id);
        assertLikeFullRegrade("without " + id);
        student("restore", id);
    }

    private void giveDeadline(String id) {
        var own = new OwnTerms(Optional.of(someTime()), Optional.empty(), Optional.empty(), Optional.empty());
        try (Transaction transaction = folder().begin()) {
            AssignmentTerms.read(folder()).withStudent(id, own).write(transaction);
            transaction.commit();
        }
        desk.grade().done();
    }

    private void changeDeadline() {
        try (Transaction transaction = folder().begin()) {
            Schedule.writeDeadline(Optional.of(someTime()), ZoneId.of("+0" + random.nextInt(10)), transaction);
            transaction.commit();
        }
        desk.grade().done();
    }

    private Instant someTime() {
        return Instant.parse(random.nextBoolean() ? "2001-01-01T00:00:00Z" : "2201-01-01T00:00:00Z");
    }

    private void changeRules() throws IOException {
        desk.grade("--config", desk.write("rules.yaml", "marking:\n  tolerance: " + (1 + serial++ % 9) + " %\n"))
                .done();
    }

    private void changeTemplates() throws IOException {
        desk.write("look/feedback.ftlh", "Look " + serial++);
        desk.grade("--templates", desk.root().resolve("look")).done();
        assertLikeFullRegrade("own templates");
        edit("templates.json", "\"feedback.ftlh\"", "\"unused.ftlh\"");
    }

    private void changeLanguage() throws IOException {
        boolean russian = desk.read("assignment.json").contains("\"ru\"");
        edit("assignment.json", russian ? "\"ru\"" : "\"en\"", russian ? "\"en\"" : "\"ru\"");
    }

    /** To the same size and time. */
    private void editStoredWork(String id) throws IOException {
        for (Path file : FolderTrees.children(desk.assignment().resolve("submissions/" + id))) {
            if (!file.endsWith("receipts.json")) {
                FileTime time = Files.getLastModifiedTime(file);
                String digit = String.valueOf(1 + random.nextInt(9));
                Files.writeString(file, Files.readString(file).replaceFirst("(?<=\"M\":)\\d", digit));
                Files.setLastModifiedTime(file, time);
            }
        }
        desk.grade().done();
    }

    private void editTask(String id) throws IOException {
        String label = label(id);
        String line = desk.read("tasks.jsonl")
                .lines()
                .filter(task -> task.contains('"' + label + '"'))
                .findFirst()
                .orElseThrow();
        String other = line.contains("\"norms\"")
                ? line.replace("\"norms\":\"sp64-2023\",", "")
                : line.replace("\"given\"", "\"norms\":\"sp64-2023\",\"given\"");
        edit("tasks.jsonl", line, other);
    }

    private void edit(String path, String before, String after) throws IOException {
        assertThat(desk.read(path)).contains(before);
        desk.write("hw/" + path, desk.read(path).replace(before, after));
        desk.grade().done();
    }

    /** Deletes a file, cuts it short or changes a byte of it. */
    private void spoil(String path) throws IOException {
        Path file = desk.assignment().resolve(path);
        if (Files.exists(file)) {
            byte[] bytes = Files.readAllBytes(file);
            int place = random.nextInt(bytes.length);
            bytes[place] ^= 1;
            switch (random.nextInt(3)) {
                case 0 -> Files.delete(file);
                case 1 -> Files.write(file, Arrays.copyOf(bytes, place));
                default -> Files.write(file, bytes);
            }
        }
        desk.grade().done();
    }

    private void student(String action, Object... arguments) {
        Run.of(Stream.concat(Stream.of("student", action, desk.assignment()), Stream.of(arguments))
                        .toArray())
                .done();
    }

    private void run(String command, Object... arguments) {
        attempt(command, arguments).done();
    }

    /** It may be refused, as for a student who has handed in nothing. */
    private Run attempt(String command, Object... arguments) {
        Run run = Run.of(Stream.concat(Stream.of(command, desk.assignment()), Stream.of(arguments))
                .toArray());
        assertThat(run.exit()).as(run.err()).isIn(0, 2);
        return run;
    }

    private AssignmentFolder folder() {
        return new AssignmentFolder(desk.assignment());
    }

    private String label(String id) {
        return folder().read().enrolled(id).orElseThrow().student().label();
    }

    private static void age(Path folder) throws IOException {
        for (Path file : FolderTrees.children(folder)) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }
    }

    /** The names of the files written since they were aged. A result is written whenever its student is marked. */
    private static List<String> written(Path folder, String ending) {
        assertThat(folder).isNotEmptyDirectory();
        return FolderTrees.children(folder).stream()
                .filter(file -> file.toFile().lastModified() != LONG_AGO.toMillis())
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(ending))
                .map(name -> name.substring(0, name.length() - ending.length()))
                .toList();
    }
}
