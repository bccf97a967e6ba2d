package vrubka.grader.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.expr.Mistake;

/**
 * How a class did at one type of task. Only those who wrote something in it are counted.
 *
 * @param mistakes the commonest first
 */
public record TypeStatistics(TaskType type, int attempts, double meanScore, List<Step> steps, List<Slipped> mistakes) {
    /**
     * One step.
     *
     * @param glossary the words of a task that asked for it
     * @param carried how many were right only by their own earlier numbers
     */
    public record Step(Question question, Glossary glossary, int asked, int right, int carried) {}

    /** A named mistake, and how many students made it, at however many steps. */
    public record Slipped(Mistake mistake, Glossary glossary, int students) {}

    /** One for each type that somebody attempted. */
    public static List<TypeStatistics> of(List<Paper> papers) {
        Map<String, List<TaskMark>> byType = papers.stream()
                .flatMap(paper -> paper.marks().stream())
                .collect(Collectors.groupingBy(task -> task.task().type(), LinkedHashMap::new, Collectors.toList()));
        return byType.values().stream()
                .map(tasks -> tasks.stream().filter(TaskMark::attempted).toList())
                .filter(tasks -> !tasks.isEmpty())
                .map(TypeStatistics::ofOneType)
                .toList();
    }

    private static TypeStatistics ofOneType(List<TaskMark> tasks) {
        var order = new ArrayList<String>();
        var steps = new HashMap<String, Step>();
        var mistakes = new LinkedHashMap<Mistake, Slipped>();
        for (TaskMark task : tasks) {
            Glossary glossary = Glossary.of(task.worked());
            int place = 0;
            for (StepMark step : task.steps()) {
                // A step that only some variants ask for goes after the one that it follows there.
                if (!steps.containsKey(step.key())) {
                    order.add(place, step.key());
                }
                place = order.indexOf(step.key()) + 1;
                var one = new Step(
                        step.question(),
                        glossary,
                        1,
                        step.status() == Status.CORRECT ? 1 : 0,
                        step.status() == Status.FOLLOW_THROUGH ? 1 : 0);
                steps.merge(
                        step.key(),
                        one,
                        (a, b) -> new Step(
                                a.question(),
                                a.glossary(),
                                a.asked() + 1,
                                a.right() + b.right(),
                                a.carried() + b.carried()));
            }
            task.steps().stream()
                    .flatMap(step -> step.mistakes().stream())
                    .distinct()
                    .forEach(mistake -> mistakes.merge(
                            mistake,
                            new Slipped(mistake, glossary, 1),
                            (a, b) -> new Slipped(mistake, a.glossary(), a.students() + 1)));
        }
        return new TypeStatistics(
                tasks.get(0).worked().type(),
                tasks.size(),
                tasks.stream().mapToDouble(TaskMark::score).average().orElseThrow(),
                order.stream().map(steps::get).toList(),
                mistakes.values().stream()
                        .sorted(Comparator.comparingInt(slipped -> -slipped.students()))
                        .toList());
    }
}
