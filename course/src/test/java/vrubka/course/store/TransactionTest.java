package vrubka.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

class TransactionTest {
    private static final String GRADEBOOK = "gradebook.xlsx";
    private static final String PAGE = "feedback/kim.html";

    @TempDir
    Path root;

    private AssignmentFolder folder;

    @BeforeEach
    void writeTheFirstVersions() throws IOException {
        folder = new AssignmentFolder(root);
        Files.writeString(root.resolve("assignment.json"), "");
        commit("first", "overrides.json", GRADEBOOK, "teacher/report.html", PAGE, "students/kim/answers.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {GRADEBOOK, "teacher/report.html", PAGE, "students/kim/answers.json"})
    void aHeldDerivedFileStopsNothingAndIsReplacedWhenItIsLetGo(String path) throws IOException {
        HeldFile held = HeldFile.hold(root.resolve(path));
        commit("second", "overrides.json", "gradebook.csv", path);
        commit("work", "submissions/kim/001.json");
        folder.catchUp();

        assertThat(root.resolve("overrides.json")).hasContent("second");
        assertThat(root.resolve("gradebook.csv")).hasContent("second");
        assertThat(root.resolve("submissions/kim/001.json")).hasContent("work");
        assertThat(warnings())
                .singleElement()
                .asString()
                .startsWith(root.resolve(path) + " is out of date: it is open");

        held.release();
        assertThat(root.resolve(path)).hasContent("first");
        folder.catchUp();
        assertThat(root.resolve(path)).hasContent("second");
        assertThat(warnings()).isEmpty();
        assertThat(root.resolve(".vrubka/waiting")).doesNotExist();
    }

    @Test
    void aHeldRecordRefusesTheWholeChange() throws IOException {
        HeldFile held = HeldFile.hold(root.resolve("overrides.json"));
        assertThatThrownBy(() -> commit("second", "assignment.json", "overrides.json", GRADEBOOK))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("overrides.json", "changed nothing");
        held.release();

        commit("work", "submissions/kim/001.json");
        assertThat(root.resolve("assignment.json")).isEmptyFile();
        assertThat(root.resolve("overrides.json")).hasContent("first");
        assertThat(root.resolve(GRADEBOOK)).hasContent("first");
    }

    @Test
    void theLatestOfSeveralWaitingVersionsGoesIn() throws IOException {
        List<HeldFile> held = List.of(HeldFile.hold(root.resolve(GRADEBOOK)), HeldFile.hold(root.resolve(PAGE)));
        commit("second", GRADEBOOK, PAGE);
        commit("third", GRADEBOOK);
        assertThat(warnings()).singleElement().asString().contains(GRADEBOOK, "kim.html");

        for (HeldFile file : held) {
            file.release();
        }
        commit("work", "submissions/kim/001.json");
        assertThat(root.resolve(GRADEBOOK)).hasContent("third");
        assertThat(root.resolve(PAGE)).hasContent("second");
    }

    @Test
    void aWaitingVersionNeverReplacesALaterOne() throws IOException {
        HeldFile held = HeldFile.hold(root.resolve(GRADEBOOK));
        commit("second", GRADEBOOK);
        try (Transaction transaction = folder.begin()) {
            held.release();
            transaction.write(GRADEBOOK, "third");
            transaction.commit();
        }
        folder.catchUp();

        assertThat(root.resolve(GRADEBOOK)).hasContent("third");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void whatWasSavedInAHeldFileIsNotReplacedUnasked() throws IOException {
        Path gradebook = root.resolve(GRADEBOOK);
        HeldFile held = HeldFile.hold(gradebook);
        commit("second", GRADEBOOK);
        held.release();
        Files.writeString(gradebook, "the teacher's notes");
        Files.setLastModifiedTime(gradebook, FileTime.from(Instant.now().plus(Duration.ofMinutes(1))));

        folder.catchUp();
        assertThat(gradebook).hasContent("the teacher's notes");
        assertThat(warnings()).singleElement().asString().contains(GRADEBOOK, "saved changes");

        Files.move(gradebook, root.resolve("notes.xlsx"));
        folder.catchUp();
        assertThat(gradebook).hasContent("second");
    }

    @Test
    void aRemovalIsPartOfTheCommitAndWaitsLikeAnyOtherChange() throws IOException {
        try (Transaction dropped = folder.begin()) {
            dropped.remove(PAGE);
        }
        HeldFile held = HeldFile.hold(root.resolve(PAGE));
        try (Transaction transaction = folder.begin()) {
            transaction.remove(PAGE);
            transaction.remove("feedback/nobody.html");
            transaction.commit();
        }
        assertThat(warnings()).singleElement().asString().contains("kim.html");

        held.release();
        folder.catchUp();
        assertThat(root.resolve("feedback")).isEmptyDirectory();
    }

    @Test
    void aRunThatWasCutShortIsFinishedPastAHeldFile() throws IOException {
        HeldFile.hold(root.resolve(GRADEBOOK));
        Path committed = Files.createDirectories(root.resolve(".vrubka/committed"));
        Files.writeString(committed.resolve(GRADEBOOK), "second");
        Files.writeString(committed.resolve("overrides.json"), "second");

        commit("work", "submissions/kim/001.json");
        assertThat(root.resolve("overrides.json")).hasContent("second");
        assertThat(warnings()).singleElement().asString().contains(GRADEBOOK);
    }

    @Test
    void aCommitThatSticksSaysSoAndIsFinishedLater() throws IOException {
        HeldFile held = HeldFile.hold(root.resolve(GRADEBOOK));
        Path inTheWay = Files.writeString(root.resolve(".vrubka/waiting"), "");
        try (Transaction transaction = folder.begin()) {
            transaction.write(GRADEBOOK, "second");
            transaction.commit();
        }
        assertThat(warnings()).singleElement().asString().contains("is saved, but not all");

        held.release();
        Files.delete(inTheWay);
        folder.catchUp();
        assertThat(root.resolve(GRADEBOOK)).hasContent("second");
        assertThat(warnings()).isEmpty();
    }

    private void commit(String content, String... paths) {
        try (Transaction transaction = folder.begin()) {
            Stream.of(paths).forEach(path -> transaction.write(path, content));
            transaction.commitDurably();
        }
    }

    private List<String> warnings() {
        return folder.outOfDate().stream().map(text -> text.in(Language.EN)).toList();
    }
}
