package vrubka.course.issuing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.deal.Flaws;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.deal.SlotDealer;
import vrubka.course.io.Parallel;
import vrubka.solver.TypeList;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Variants that belong to no assignment. */
public final class Generating {
    /** The most variants of one task in one run. */
    public static final int MOST_VARIANTS = 5000;

    private static final Bundle MESSAGES = new Bundle("issue");

    private Generating() {}

    /**
     * So many fair, distinct variants of each slot.
     *
     * @throws InputException if the count is out of bounds or a type runs out
     */
    public static List<Task> random(List<Slot> slots, String seed, Method method, int count) {
        requireCount(count);
        return Parallel.map(slots, slot -> new SlotDealer(slot, seed, method, Map.of()).dealNext(count)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The first so many printed rows of each slot, or all of them.
     *
     * @throws InputException if a table has fewer
     */
    public static List<Task> printed(List<Slot> slots, Method method, Optional<Integer> count) {
        count.ifPresent(Generating::requireCount);
        var tasks = new ArrayList<Task>();
        for (Slot slot : slots) {
            List<Task> rows = slot.printedRows(method);
            int wanted = count.orElse(rows.size());
            if (wanted > rows.size()) {
                throw new InputException(MESSAGES.message("few-rows", slot.name(), rows.size(), wanted));
            }
            tasks.addAll(rows.subList(0, wanted));
        }
        return tasks;
    }

    /** What is wrong with those of the numbered variants that went by cipher. */
    public static List<Text> flaws(List<Slot> slots, List<Task> tasks, TypeList types) {
        var warnings = new ArrayList<Text>();
        for (Slot slot : slots.stream().filter(Slot::goesByCipher).toList()) {
            var numbered = new LinkedHashMap<String, Task>();
            tasks.stream()
                    .filter(task -> slot.types().contains(types.named(task.type())))
                    .forEach(task -> numbered.put("№ " + (numbered.size() + 1), task));
            warnings.addAll(Flaws.of(Map.of(), numbered, types));
        }
        return warnings;
    }

    public static void requireCount(int count) {
        if (count < 1 || count > MOST_VARIANTS) {
            throw new InputException(MESSAGES.message("count", count, MOST_VARIANTS));
        }
    }
}
