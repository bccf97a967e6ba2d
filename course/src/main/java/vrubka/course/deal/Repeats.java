package vrubka.course.deal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.task.Task;

/**
 * Keeps students from getting a task that they have had in another assignment. Where the choice is small, as among a
 * table's rows, another seed alone does not; so newcomers trade tasks.
 */
public final class Repeats {
    private Repeats() {}

    /**
     * The same deal with as few repeats as trading can leave.
     *
     * @param had the ids of earlier tasks, by the student's id
     */
    public static ClassDeal avoided(ClassDeal deal, Plan plan, List<Assignee> earlier, Map<String, Set<String>> had) {
        Set<String> settled = earlier.stream().map(Assignee::owner).collect(Collectors.toSet());
        var variants = new LinkedHashMap<String, List<Task>>();
        var seen = new HashMap<String, Set<String>>();
        for (Assignee joined : deal.joined()) {
            if (!settled.contains(joined.owner())) {
                variants.putIfAbsent(joined.owner(), new ArrayList<>(joined.tasks()));
                seen.computeIfAbsent(joined.owner(), owner -> new HashSet<>())
                        .addAll(had.getOrDefault(joined.student().id(), Set.of()));
            }
        }
        List<Set<String>> unwanted = variants.keySet().stream().map(seen::get).toList();
        List<List<Task>> dealt = List.copyOf(variants.values());
        for (int slot = 0; slot < plan.slots().size(); slot++) {
            if (!plan.slots().get(slot).goesByCipher()) {
                var column = new ArrayList<Task>();
                for (List<Task> variant : dealt) {
                    column.add(variant.get(slot));
                }
                column.addAll(spareRows(plan, slot, earlier, column));
                trade(column, unwanted);
                for (int owner = 0; owner < dealt.size(); owner++) {
                    dealt.get(owner).set(slot, column.get(owner));
                }
            }
        }
        return new ClassDeal(
                deal.joined().stream()
                        .map(joined -> Assignee.of(
                                joined.student(),
                                joined.owner(),
                                variants.getOrDefault(joined.owner(), joined.tasks())))
                        .toList(),
                deal.warnings());
    }

    /** The printed rows that nobody has. */
    private static List<Task> spareRows(Plan plan, int slot, List<Assignee> earlier, List<Task> column) {
        if (!plan.printed()) {
            return List.of();
        }
        Set<String> used = Stream.concat(earlier.stream().map(one -> one.tasks().get(slot)), column.stream())
                .map(Task::id)
                .collect(Collectors.toSet());
        List<Task> spare = plan.slots().get(slot).printedRows(plan.method()).stream()
                .filter(row -> !used.contains(row.id()))
                .toList();
        // An earlier trade may have given away the row whose turn it is now.
        Set<String> given =
                earlier.stream().map(one -> one.tasks().get(slot).id()).collect(Collectors.toSet());
        var left = new ArrayDeque<>(spare);
        column.replaceAll(row -> given.contains(row.id()) && !left.isEmpty() ? left.remove() : row);
        return List.copyOf(left);
    }

    /** The column may go on past the owners, with tasks that are nobody's. */
    private static void trade(List<Task> column, List<Set<String>> unwanted) {
        for (int one = 0; one < unwanted.size(); one++) {
            for (int step = 1; step < column.size() && isUnwanted(column.get(one), one, unwanted); step++) {
                int other = (one + step) % column.size();
                if (!isUnwanted(column.get(other), one, unwanted) && !isUnwanted(column.get(one), other, unwanted)) {
                    Collections.swap(column, one, other);
                }
            }
        }
    }

    private static boolean isUnwanted(Task task, int owner, List<Set<String>> unwanted) {
        return owner < unwanted.size() && unwanted.get(owner).contains(task.id());
    }
}
