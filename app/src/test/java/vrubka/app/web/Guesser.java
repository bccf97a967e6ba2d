package vrubka.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Json;
import vrubka.solver.Solver;
import vrubka.solver.calc.Question;
import vrubka.solver.task.Value;

/**
 * A script that calculates nothing. It knows the classmates' keys, tries the commonest values first and then scans their
 * range, and keeps whatever a check calls right.
 */
final class Guesser {
    private static final double STRIDE = 1.02;

    private final Map<String, Map<String, Deque<Object>>> untried = new LinkedHashMap<>();

    Guesser(Assignee own, List<Assignee> classmates) {
        for (int task = 0; task < own.tasks().size(); task++) {
            var known = new ArrayList<Question>();
            for (Assignee other : classmates) {
                known.addAll(Solver.solve(other.tasks().get(task)).questions());
            }
            var steps = new LinkedHashMap<String, Deque<Object>>();
            for (Question question : Solver.solve(own.tasks().get(task)).questions()) {
                steps.put(
                        question.key(),
                        new ArrayDeque<>(
                                question.answer() instanceof Value.Flag
                                        ? List.of("yes", "no")
                                        : candidates(question.key(), known)));
            }
            untried.put(own.tasks().get(task).id(), steps);
        }
    }

    /** Its present guess, as an {@code answers.json}. */
    String answers() {
        var answers = new LinkedHashMap<String, Map<String, Object>>();
        untried.forEach((task, steps) -> {
            var own = new LinkedHashMap<String, Object>();
            steps.forEach((key, values) -> own.put(key, values.element()));
            answers.put(task, own);
        });
        return Json.line(Map.of("answers", answers));
    }

    void learn(JsonNode check) {
        for (JsonNode task : check.get("tasks")) {
            untried.getOrDefault(task.get("task").asText(), Map.of()).forEach((key, values) -> {
                if (!task.get("steps").path(key).path("status").asText().equals("correct")) {
                    values.add(values.remove());
                }
            });
        }
    }

    private static List<Object> candidates(String key, List<Question> known) {
        List<Double> seen = known.stream()
                .filter(question -> question.key().equals(key) && Double.isFinite(question.number()))
                .map(Question::number)
                .toList();
        var left = new ArrayList<>(seen);
        var candidates = new ArrayList<Object>();
        while (!left.isEmpty()) {
            double commonest = left.stream()
                    .max(Comparator.comparingLong(one ->
                            left.stream().filter(other -> near(one, other)).count()))
                    .orElseThrow();
            candidates.add(commonest);
            left.removeIf(other -> near(commonest, other));
        }
        double most = seen.stream().mapToDouble(Double::doubleValue).max().orElse(1);
        double least =
                seen.stream().filter(value -> value > 0).min(Double::compare).orElse(1.0);
        DoubleStream.iterate(least, value -> value <= most, value -> value * STRIDE)
                .forEach(candidates::add);
        return candidates.isEmpty() ? List.of(1) : candidates;
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= Math.abs(one) * (STRIDE - 1) / 2;
    }
}
