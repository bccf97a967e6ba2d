package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.solver.task.Task;

/**
 * The tasks whose scores count. For a student who was redealt, a replaced task counts until the new one is answered or
 * given a score, and the teacher's total or mark holds until that happens to any.
 *
 * @param round the newest variant on which there is work
 * @param eligible as {@link History#eligible}, each with only the answers that may count
 */
record CountedVariant(List<Task> tasks, int round, List<Received> eligible, Rulings rulings) {
    /**
     * One of the tasks that have stood under one number on the sheet.
     *
     * @param round the first that had it
     * @param handIns those that may count for it and answer it
     */
    private record Version(Task task, int round, List<Received> handIns, List<PartOverride> scores) {
        boolean hasWork() {
            return !handIns.isEmpty() || !scores.isEmpty();
        }
    }

    static CountedVariant of(Assignee assignee, History history, Rulings own) {
        if (assignee.redeals().isEmpty()) {
            return new CountedVariant(assignee.tasks(), 1, history.eligible(), own);
        }
        var worked = new TreeMap<Integer, Version>();
        for (int number = 1; number <= assignee.tasks().size(); number++) {
            for (int round = 1; round <= assignee.round(); round++) {
                if (round == 1 || assignee.redeals().get(round - 2).tasks().contains(number)) {
                    Version version = version(assignee, number, round, history, own);
                    if (version.hasWork()) {
                        worked.put(number, version);
                    }
                }
            }
        }
        int round = worked.values().stream().mapToInt(Version::round).max().orElse(1);
        var tasks = new ArrayList<>(worked.isEmpty() ? assignee.tasks() : assignee.tasksOf(round));
        worked.forEach((number, version) -> tasks.set(number - 1, version.task()));
        var rulings = new ArrayList<>(forWholeWork(assignee, round, own));
        worked.values().forEach(version -> rulings.addAll(version.scores()));
        return new CountedVariant(tasks, round, eligible(history, List.copyOf(worked.values())), new Rulings(rulings));
    }

    Optional<Work> work() {
        return Work.of(eligible, tasks);
    }

    /** The number of the last hand-in that may count for the task that this round had under this number. */
    static int lastHandIn(Assignee assignee, int number, int round) {
        return assignee.redeals().stream()
                .skip(round - 1L)
                .filter(redeal ->
                        redeal.tasks().contains(number) || redeal.result().solutionsSeen())
                .findFirst()
                .map(redeal -> redeal.result().handIns())
                .orElse(Integer.MAX_VALUE);
    }

    private static Version version(Assignee assignee, int number, int round, History history, Rulings own) {
        Task task = assignee.tasksOf(round).get(number - 1);
        // A choice among the hand-ins that there were before a task was dealt says nothing about that task.
        boolean chosenBefore = round > 1
                && history.choice()
                        .filter(choice -> choice.among()
                                <= assignee.redeals().get(round - 2).result().handIns())
                        .isPresent();
        int last = lastHandIn(assignee, number, round);
        Rulings rulings = assignee.redeals().stream()
                .skip(round - 1L)
                .filter(redeal -> redeal.tasks().contains(number))
                .findFirst()
                .map(redeal -> redeal.result().rulings())
                .orElse(own);
        return new Version(
                task,
                round,
                (chosenBefore ? history.withoutChoice() : history)
                        .eligible().stream()
                                .filter(each ->
                                        each.number() <= last && each.handIn().answers(task))
                                .toList(),
                rulings.parts().stream().filter(part -> part.task() == number).toList());
    }

    /** The latest total and mark, but none that was set before the variant of this round was dealt. */
    private static List<Ruling> forWholeWork(Assignee assignee, int round, Rulings own) {
        return Stream.concat(
                        assignee.redeals().stream()
                                .skip(round - 1L)
                                .map(redeal -> redeal.result().rulings()),
                        Stream.of(own))
                .map(rulings -> rulings.without(PartOverride.class::isInstance).all())
                .filter(set -> !set.isEmpty())
                .reduce((older, newer) -> newer)
                .orElse(List.of());
    }

    private static List<Received> eligible(History history, List<Version> versions) {
        var eligible = new ArrayList<Received>();
        for (Received each : history.ranked()) {
            List<Task> tasks = versions.stream()
                    .filter(version -> version.handIns().stream().anyMatch(own -> own.number() == each.number()))
                    .map(Version::task)
                    .toList();
            if (!tasks.isEmpty()) {
                eligible.add(each.onlyFor(tasks));
            }
        }
        return eligible;
    }
}
