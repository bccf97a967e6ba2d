package vrubka.course.deal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.solver.calc.TaskType;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * The variants of those who join an assignment.
 *
 * @param joined in the order in which the newcomers were given
 */
public record ClassDeal(List<Assignee> joined, List<Text> warnings) {
    private static final Bundle MESSAGES = new Bundle("issue");

    /**
     * Deals to the newcomers variants that no member has, unless they join that member's team.
     *
     * @throws InputException if a type runs out of variants, or the teams do not fit the class
     */
    public static ClassDeal of(Plan plan, List<Assignee> assignees, List<Student> newcomers) {
        return of(plan, assignees, newcomers, List.of());
    }

    /** The same, and none of these tasks from elsewhere where the data are free to be drawn again. */
    public static ClassDeal of(Plan plan, List<Assignee> assignees, List<Student> newcomers, List<Task> taken) {
        List<Assignee> joining = Teaming.join(plan.teams(), assignees, newcomers);
        var variants = new LinkedHashMap<String, List<Task>>();
        assignees.forEach(assignee -> variants.putIfAbsent(assignee.owner(), assignee.tasksOf(1)));
        List<List<Task>> issued = List.copyOf(variants.values());
        List<String> owners = joining.stream()
                .map(Assignee::owner)
                .distinct()
                .filter(owner -> !variants.containsKey(owner))
                .toList();

        var ciphers =
                new Ciphers(Stream.concat(assignees.stream(), joining.stream()).toList());
        List<String> earlier = List.copyOf(variants.keySet());
        List<Integer> slots = IntStream.range(0, plan.slots().size()).boxed().toList();
        List<List<Task>> columns = owners.isEmpty()
                ? List.of()
                : Parallel.map(
                        slots,
                        slot -> deal(
                                plan,
                                plan.slots().get(slot),
                                across(issued, slot),
                                spent(plan, assignees, taken, slot),
                                owners,
                                ciphers));
        for (int i = 0; i < owners.size(); i++) {
            variants.put(owners.get(i), across(columns, i));
        }
        List<Assignee> joined = joining.stream()
                .map(assignee -> Assignee.of(
                        assignee.student(), assignee.owner(), Objects.requireNonNull(variants.get(assignee.owner()))))
                .toList();
        var warnings = new ArrayList<Text>();
        if (plan.printed() && !owners.isEmpty()) {
            warnings.addAll(reusedRows(plan, variants.size()));
            columns.forEach(rows -> OverloadedRows.among(rows, plan.catalogue()).ifPresent(warnings::add));
        }
        for (int slot = 0; slot < columns.size(); slot++) {
            if (plan.slots().get(slot).goesByCipher()) {
                warnings.addAll(Flaws.of(
                        byName(earlier, across(issued, slot), ciphers),
                        byName(owners, columns.get(slot), ciphers),
                        plan.catalogue()));
            }
        }
        return new ClassDeal(joined, warnings);
    }

    /** One slot's task for each owner, in their order. */
    private static List<Task> deal(
            Plan plan, Slot slot, List<Task> issued, List<Task> spent, List<String> owners, Ciphers ciphers) {
        if (plan.printed()) {
            List<Task> rows = slot.printedRows(plan.method()).stream()
                    .filter(row -> spent.stream().noneMatch(task -> task.id().equals(row.id())))
                    .toList();
            return IntStream.range(issued.size(), issued.size() + owners.size())
                    .mapToObj(turn -> rows.get(turn % rows.size()))
                    .toList();
        }
        var dealer = new SlotDealer(slot, plan.seed(), plan.method(), plan.ranges());
        if (plan.numbered()) {
            // Each numbered variant depends on those before it, so they are drawn again and passed over.
            dealer.dealNext(issued.size());
            issued.forEach(dealer::remember);
            spent.forEach(dealer::remember);
            return dealer.dealNext(owners.size());
        }
        issued.forEach(dealer::remember);
        spent.forEach(dealer::remember);
        if (slot.goesByCipher()) {
            return owners.stream().map(ciphers.deal(dealer, owners)::get).toList();
        }
        // When two draws clash the later one gives way; sorting keeps the roster's order out of that.
        var dealt = new HashMap<String, Task>();
        owners.stream().sorted().forEach(owner -> dealt.put(owner, dealer.dealTo(owner)));
        return owners.stream().map(dealt::get).toList();
    }

    /** The tasks of one slot that were dealt in place of others, or elsewhere. */
    private static List<Task> spent(Plan plan, List<Assignee> assignees, List<Task> taken, int slot) {
        List<String> types =
                plan.slots().get(slot).types().stream().map(TaskType::name).toList();
        return Stream.concat(
                        assignees.stream()
                                .flatMap(assignee -> IntStream.rangeClosed(2, assignee.round())
                                        .mapToObj(
                                                round -> assignee.tasksOf(round).get(slot))
                                        .filter(task ->
                                                !task.equals(assignee.tasksOf(1).get(slot)))),
                        taken.stream().filter(task -> types.contains(task.type())))
                .toList();
    }

    private static Map<String, Task> byName(List<String> owners, List<Task> tasks, Ciphers ciphers) {
        var named = new LinkedHashMap<String, Task>();
        IntStream.range(0, owners.size()).forEach(i -> named.put(ciphers.name(owners.get(i)), tasks.get(i)));
        return named;
    }

    private static List<Task> across(List<List<Task>> lists, int index) {
        return lists.stream().map(tasks -> tasks.get(index)).toList();
    }

    private static List<Text> reusedRows(Plan plan, int needed) {
        return plan.slots().stream()
                .filter(slot -> slot.printedRows(plan.method()).size() < needed)
                .<Text>map(slot -> MESSAGES.message(
                        "rows-reused",
                        slot.name(),
                        slot.printedRows(plan.method()).size(),
                        needed))
                .toList();
    }
}
