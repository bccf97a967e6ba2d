package vrubka.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.io.Decimals;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Text;

/**
 * One student's points under a rubric. Those of a criterion that was removed are kept, and count for nothing.
 *
 * @param points by the id of a criterion
 * @param comments by the id of a part; the student sees them
 */
public record Assessment(Rubric rubric, Map<Integer, Double> points, Map<Integer, String> comments) {
    public static final Assessment NONE = new Assessment(Rubric.NONE, Map.of(), Map.of());

    public Assessment {
        points = Map.copyOf(points);
        comments = Map.copyOf(comments);
    }

    public Optional<Double> pointsFor(Rubric.Criterion criterion) {
        return Optional.ofNullable(points.get(criterion.id()));
    }

    public String commentOn(Rubric.Part part) {
        return comments.getOrDefault(part.id(), "");
    }

    /** From 0 to 100; empty until the part has any points. */
    public Optional<Double> score(Rubric.Part part) {
        return Optional.of(part).filter(this::isBegun).map(begun -> GradeScale.score(earned(begun), begun.most()));
    }

    public boolean isBegun() {
        return rubric.parts().stream().anyMatch(this::isBegun);
    }

    /** The parts in which some criterion has no points yet. */
    public List<Rubric.Part> awaited() {
        return rubric.parts().stream()
                .filter(part -> part.criteria().stream()
                        .anyMatch(each -> pointsFor(each).isEmpty()))
                .toList();
    }

    /** The assignment's score, given that of its tasks. What is not marked yet earns nothing. */
    public Optional<Double> total(Optional<Double> tasks) {
        if (rubric.parts().isEmpty() || (tasks.isEmpty() && !isBegun())) {
            return tasks;
        }
        double parts = rubric.parts().stream()
                .mapToDouble(part -> part.weight() * earned(part) / part.most())
                .sum();
        return Optional.of(GradeScale.score(parts + rubric.weightOfTasks() * tasks.orElse(0.0) / 100, 100));
    }

    /**
     * With a part's points as they are typed, one for each criterion. A blank takes them back.
     *
     * @throws InputException if one is no number, or more than its criterion gives
     */
    public Assessment with(Rubric.Part part, List<String> typed, String comment) {
        if (typed.size() != part.criteria().size()) {
            throw Rubric.refusal(
                    "count",
                    part.title(),
                    part.criteria().stream().map(Rubric.Criterion::title).toList());
        }
        var changed = new HashMap<>(points);
        for (int i = 0; i < typed.size(); i++) {
            Rubric.Criterion criterion = part.criteria().get(i);
            String text = typed.get(i);
            changed.remove(criterion.id());
            if (!text.isBlank()) {
                changed.put(
                        criterion.id(),
                        Decimals.parse(text)
                                .filter(given -> given >= 0 && given <= criterion.most())
                                .orElseThrow(
                                        () -> Rubric.refusal("points", criterion.title(), criterion.most(), text)));
            }
        }
        var said = new HashMap<>(comments);
        said.put(part.id(), Scores.comment(comment));
        said.values().remove("");
        return new Assessment(rubric, changed, said);
    }

    /** How the score is made up, for the student. */
    public List<Text> explain(Optional<Double> tasks) {
        var lines = new ArrayList<Text>();
        if (!rubric.parts().isEmpty()) {
            lines.add(Rubric.MESSAGES.message("tasks", tasks.orElse(0.0), rubric.weightOfTasks()));
        }
        for (Rubric.Part part : rubric.parts()) {
            lines.add(score(part)
                    .map(score -> Rubric.MESSAGES.message(
                            "part",
                            part.title(),
                            score,
                            part.weight(),
                            part.criteria().stream().map(this::explain).toList()))
                    .orElseGet(() -> Rubric.MESSAGES.message("part.awaited", part.title(), part.weight())));
            if (!commentOn(part).isEmpty()) {
                lines.add(Rubric.MESSAGES.message("comment", part.title(), commentOn(part)));
            }
        }
        return lines;
    }

    private Text explain(Rubric.Criterion criterion) {
        return pointsFor(criterion)
                .map(given -> Rubric.MESSAGES.message("points", criterion.title(), given, criterion.most()))
                .orElseGet(() -> Rubric.MESSAGES.message("points.awaited", criterion.title()));
    }

    private boolean isBegun(Rubric.Part part) {
        return part.criteria().stream().anyMatch(each -> pointsFor(each).isPresent());
    }

    private double earned(Rubric.Part part) {
        return part.criteria().stream()
                .mapToDouble(each -> pointsFor(each).orElse(0.0))
                .sum();
    }
}
