package vrubka.app.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vrubka.app.contract.SimulatedClass.Habit;
import vrubka.generator.Dealer;
import vrubka.grader.statistics.CopyFlag;
import vrubka.grader.statistics.CopySearch;
import vrubka.solver.Solver;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;

/** Measures the copy flag. {@code -Dstudents=N -Dtasks=N -Dclasses=N} size the run; the figures are printed. */
class CopyFlagsTest {
    private static final int STUDENTS = Integer.getInteger("students", 40);
    private static final int TASKS = Integer.getInteger("tasks", 3);
    private static final int CLASSES = Integer.getInteger("classes", 7);

    private final Map<Habit, Integer> seen = new EnumMap<>(Habit.class);
    private final Map<Habit, Integer> flagged = new EnumMap<>(Habit.class);

    @Test
    void copiersAreFoundAndHonestStudentsAreLeftAlone() {
        List<TaskType> types = TaskTypes.all();
        for (int seed = 0; seed < CLASSES; seed++) {
            String name = "class " + seed;
            count(SimulatedClass.of(
                    IntStream.range(seed * TASKS, (seed + 1) * TASKS)
                            .parallel()
                            .mapToObj(i -> deal(types.get(i % types.size()), name, STUDENTS))
                            .toList(),
                    seed));
        }
        System.out.println("Copy flags: " + flagged + " of " + seen);

        assertThat(share(Habit.COPIES_ALL)).isGreaterThan(0.9);
        assertThat(share(Habit.COPIES_SOMEBODYS_WORK)).isGreaterThan(0.75);
        assertThat(share(Habit.COPIES_AND_ROUNDS)).isGreaterThan(0.6);
        assertThat(share(Habit.COPIES_AND_CHANGES_SOME)).isGreaterThan(0.6);
        assertThat(share(Habit.COPIES_ONE_TASK)).isGreaterThan(0.4);
        assertThat(share(Habit.HONEST)).isLessThan(0.005);
        assertThat(share(Habit.GUESSES)).isLessThan(0.04);
    }

    @Test
    void thoseWhoShareAVariantAreNeverFlagged() {
        Worksheet shared = deal(TaskTypes.named("bending"), "team", 1).get(0);

        assertThat(CopySearch.flags(SimulatedClass.of(List.of(Collections.nCopies(20, shared)), 1)
                        .papers()))
                .isEmpty();
    }

    /** A copier counts as found only if the flag names the true source. */
    private void count(SimulatedClass group) {
        IntStream.range(0, STUDENTS).forEach(student -> seen.merge(Habit.of(student), 1, Integer::sum));
        for (CopyFlag flag : CopySearch.flags(group.papers())) {
            int student = Integer.parseInt(flag.student());
            Habit habit = Habit.of(student);
            if (!habit.copies() || flag.sources().contains(Integer.toString(SimulatedClass.sourceOf(student)))) {
                flagged.merge(habit, 1, Integer::sum);
            }
        }
    }

    private double share(Habit habit) {
        return (double) flagged.getOrDefault(habit, 0) / seen.getOrDefault(habit, 0);
    }

    private static List<Worksheet> deal(TaskType type, String seed, int count) {
        var dealer = new Dealer(type, seed);
        return IntStream.range(0, count)
                .mapToObj(i -> Solver.solve(dealer.dealTo("student " + i)))
                .toList();
    }
}
