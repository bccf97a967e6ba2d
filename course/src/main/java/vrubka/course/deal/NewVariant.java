package vrubka.course.deal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.generator.Fairness;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Tasks in place of some of a student's. They follow from the seed, and are none that anybody has or once had. */
public record NewVariant(List<Task> tasks, List<Text> warnings) {
    private static final Bundle MESSAGES = new Bundle("students");

    /**
     * The student's variant with new tasks under these numbers.
     *
     * @throws InputException if a type has no fair variant left
     */
    public static NewVariant of(Plan plan, List<Assignee> everybody, Assignee assignee, List<Integer> numbers) {
        var tasks = new ArrayList<>(assignee.tasks());
        var warnings = new ArrayList<Text>();
        for (int number : numbers) {
            Slot slot = plan.slots().get(number - 1);
            List<Task> taken = everybody.stream()
                    .flatMap(one -> IntStream.rangeClosed(1, one.round())
                            .mapToObj(round -> one.tasksOf(round).get(number - 1)))
                    .toList();
            Optional<Task> row = plan.printed() ? freeRow(plan, slot, taken) : Optional.empty();
            tasks.set(number - 1, row.orElseGet(() -> drawn(plan, number, taken, assignee)));
            if (row.isEmpty() && (plan.printed() || slot.goesByCipher())) {
                warnings.add(MESSAGES.message(plan.printed() ? "redeal.no-row" : "redeal.no-cipher", number));
            }
        }
        return new NewVariant(List.copyOf(tasks), List.copyOf(warnings));
    }

    /** From the end of the table, since newcomers take their rows from its beginning. */
    private static Optional<Task> freeRow(Plan plan, Slot slot, List<Task> taken) {
        var rows = new ArrayList<>(slot.printedRows(plan.method()));
        Collections.reverse(rows);
        return rows.stream()
                .filter(row -> taken.stream().noneMatch(task -> task.given().equals(row.given())))
                .filter(row -> Fairness.objection(plan.catalogue().solve(row)).isEmpty())
                .findFirst();
    }

    /** A cipher would lead to the same row again, so the rows that go by it are drawn like all else. */
    private static Task drawn(Plan plan, int number, List<Task> taken, Assignee assignee) {
        var dealer = new SlotDealer(plan.slots().get(number - 1), plan.seed(), plan.method(), plan.ranges());
        taken.forEach(dealer::remember);
        try {
            return dealer.dealTo(assignee.student().seedKey() + " / variant " + (assignee.round() + 1));
        } catch (InputException exhausted) {
            throw new InputException(MESSAGES.message("redeal.exhausted", number, exhausted.reason()));
        }
    }
}
