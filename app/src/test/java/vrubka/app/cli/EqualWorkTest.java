package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.issuing.Generating;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.Solver;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;

/** Classmates get the same amount of work, unless the teacher asks for a mix. */
class EqualWorkTest {
    @TempDir
    Path folder;

    /** By type, the different numbers of answers that these tasks ask for. */
    private static Map<String, Set<Integer>> answers(List<Task> tasks) {
        return tasks.stream()
                .collect(Collectors.groupingBy(
                        Task::type,
                        Collectors.mapping(task -> Solver.solve(task).form().size(), Collectors.toSet())));
    }

    private List<Task> issued(String name, Object... options) {
        Path out = folder.resolve(name);
        Run.of(Stream.concat(Stream.of("issue", "--count", 12, "--tasks", "1.1", "--out", out), Stream.of(options))
                        .toArray())
                .done();
        return new AssignmentFolder(out).read().tasks();
    }

    @Test
    void aNewClassGetsOneFormAndTheTeacherPicksWhich() {
        // A tie: R, F and N; or R, F, σ and the verdict; or those with b and h.
        assertThat(answers(issued("usual")).get("tension")).containsExactly(4);
        assertThat(answers(issued("capacity", "--form", "capacity")).get("tension"))
                .containsExactly(3);
        assertThat(answers(issued("design", "--form", "Design", "--seed", "s")).get("tension"))
                .containsExactly(6);
        assertThat(answers(issued("mixed", "--form", "mixed", "--seed", "s", "--revision", 2))
                        .get("tension"))
                .hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHECK", "DESIGN"})
    void everyTypeAsksAllOfAClassForAsManyAnswers(Forms forms) {
        List<Task> tasks = Generating.random(
                Slot.parse(List.of("all"), false), "s", new Method(Norms.COURSE, Revision.NEWEST, forms), 10);
        assertThat(answers(tasks))
                .hasSize(21)
                .allSatisfy((type, counts) -> assertThat(counts).as(type).hasSize(1));
    }

    @Test
    void aFormThatATaskCannotTakeIsSaidAndTheFormCannotChangeLater() throws IOException {
        var desk = new Desk(folder);
        assertThat(desk.issue("Kim Vera", "--tasks", "1.1,1.3", "--form", "capacity")
                        .done()
                        .err())
                .contains("bending")
                .doesNotContain("tension");
        Map<String, String> before = desk.snapshot();
        assertThat(desk.issue("Kim Vera, Orlov Lev", "--form", "design").err()).contains("form", "capacity");
        assertThat(desk.snapshot()).isEqualTo(before);
        assertThat(Run.of("generate", "1.1", "--printed", "--form", "design").err())
                .contains("--form");
        assertThat(Run.of("export", "moodle", "1.1", "--form", "design", "--out", folder.resolve("b.xml"))
                        .err())
                .contains("Moodle");
    }
}
