package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Moves;
import vrubka.course.term.Adopting;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;

/** Lone assignments that come into a course, and folders that the teacher moves by hand. */
class CourseAdoptionTest {
    @TempDir
    Path root;

    private Desk lone(String names) throws IOException {
        var desk = new Desk(root);
        desk.issue(names, "--tasks", "tension").done();
        desk.write("hw/web.sqlite", "");
        return desk;
    }

    @Test
    void anAddedAssignmentMovesUnchangedAndKeepsItsOwnIds() throws IOException {
        TermDesk term = new TermDesk(root).start();
        Desk lone = lone("Orlov Petr Ilyich, Nina Lapteva, Belykh Anna");
        Map<String, String> before = lone.snapshot();

        Run run = term.course("add", lone.assignment()).done();

        assertThat(run.err()).contains("are added to it: Belykh Anna", "do not have the assignment: Zuev Ilya");
        assertThat(lone.assignment()).doesNotExist();
        assertThat(new Desk(root, term.in("hw")).snapshot()).isEqualTo(before).containsKey("web.sqlite");
        assertThat(term.read().require("hw").ids())
                .isEqualTo(Map.of(
                        "orlov-petr",
                        "orlov-petr-ilyich",
                        "lapteva-nina",
                        "nina-lapteva",
                        "belykh-anna",
                        "belykh-anna"));
    }

    @Test
    void aNewcomerNeverTakesTheIdOfAnotherPersonInAnAddedAssignment() throws IOException {
        TermDesk term = new TermDesk(root).start();
        Desk lone = lone("Orlov Petr, Laptewa Nina, Zuev Ilya");
        term.course("add", lone.assignment()).refused("--same-person \"Laptewa Nina\"");
        term.course("add", lone.assignment(), "--same-person", "all").done();

        term.course("enrol", term.list(TermDesk.CLASS + ", Laptewa Nina")).done();

        assertThat(term.read().require("hw").ids())
                .containsEntry("lapteva-nina", "laptewa-nina")
                .containsEntry("laptewa-nina", "laptewa-nina-2");
    }

    @Test
    void aServedAssignmentIsRefused() throws IOException {
        TermDesk term = new TermDesk(root).start();
        Desk lone = lone(TermDesk.CLASS);
        Path file = new AssignmentFolder(lone.assignment()).workFile("server.lock");

        try (FileChannel server = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            server.lock();
            term.course("add", lone.assignment()).refused("is being served");
        }

        assertThat(lone.assignment()).exists();
    }

    @Test
    void foldersMovedByHandAreFollowedOrToldOf() throws IOException {
        TermDesk term = new TermDesk(root).start();
        term.issue("hw1").done();
        term.issue("hw2").done();
        term.course("set", "--weight", "hw1=3").done();
        Files.move(term.in("hw1"), term.in("first"));
        Moves.delete(term.in("hw2"));
        Files.move(lone(TermDesk.CLASS).assignment(), term.in("moved"));
        Files.move(lone("Belykh Anna").assignment(), term.in("last-year"));
        for (String file : List.of("assignment.json", "tasks.jsonl")) {
            Files.copy(
                    term.in("first").resolve(file),
                    Files.createDirectories(term.in("first - copy")).resolve(file));
        }

        Run run = term.grade().done();

        assertThat(run.err())
                .contains("\"hw1\" is now called \"first\"", "\"hw2\" is not in the course", "\"moved\" was found")
                .contains("\"first - copy\" looks like a copy", "\"last-year\" lies in the course's folder");
        assertThat(term.read().require("first").weight()).isEqualTo(3);
        term.course("set", "--forget", "first").refused("still there");
        term.course("set", "--forget", "hw2").done();
        assertThat(term.read().assignments())
                .extracting(CourseAssignment::folder)
                .containsExactly("first", "moved");
    }

    @Test
    void aLoneAssignmentsFolderBecomesACourse() throws IOException {
        Desk lone = lone(TermDesk.CLASS);
        lone.write("hw/lti.sqlite", "ties");
        Map<String, String> before = lone.snapshot();

        String name = Adopting.inPlace(new AssignmentFolder(lone.assignment()), "Autumn");

        before.keySet().removeAll(List.of("lti.sqlite", ".vrubka/lock"));
        assertThat(new Desk(root, lone.assignment().resolve(name)).snapshot()).isEqualTo(before);
        assertThat(lone.assignment().toFile().list()).containsOnly(".vrubka", "course.json", "lti.sqlite", name);
        assertThat(new CourseFolder(lone.assignment()).read().require(name).ids())
                .containsEntry("zuev-ilya", "zuev-ilya");
    }

    @Test
    void aMoveThatWasCutShortIsFinishedByTheNextRun() throws IOException {
        Desk lone = lone(TermDesk.CLASS);
        Run.of("override", lone.assignment(), "Orlov", "75").done();
        Path course = lone.assignment();
        String name = Adopting.inPlace(new AssignmentFolder(course), "");
        Files.move(course.resolve(name), course.resolve(".descending"));
        for (String left : List.of("overrides.json", "students", "tasks.jsonl")) {
            Files.move(course.resolve(".descending").resolve(left), course.resolve(left));
        }
        Files.writeString(course.resolve(".vrubka/descent"), name);

        Run run = Run.of("grade", course, "--json").done();

        assertThat(run.json().get(0).get("total").asDouble()).isEqualTo(75);
        assertThat(course.resolve(name).resolve("students")).isNotEmptyDirectory();
    }
}
