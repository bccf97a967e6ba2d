package vrubka.course.store;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.course.deal.Redeal;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.Rulings;
import vrubka.solver.task.Task;
import vrubka.solver.text.Words;

/** A redeal in {@code assignment.json}. The tasks that it replaced are in {@code replaced-tasks.jsonl}. */
record StoredRedeal(
        String kind,
        String reason,
        String time,
        List<Integer> tasks,
        Integer handIns,
        @Nullable Double score,
        @Nullable Mark mark,
        Overrides.@Nullable Own overrides,
        boolean solutionsSeen) {

    static StoredRedeal of(Redeal redeal) {
        Redeal.Result result = redeal.result();
        return new StoredRedeal(
                Words.of(redeal.kind()),
                redeal.reason(),
                redeal.time().toString(),
                redeal.tasks(),
                result.handIns(),
                result.score().orElse(null),
                result.mark().orElse(null),
                result.rulings().isEmpty() ? null : Overrides.Own.of(result.rulings()),
                result.solutionsSeen());
    }

    /** Works each earlier variant out from the one after it. The replaced tasks are the student's, the oldest first. */
    static List<Redeal> redeals(List<StoredRedeal> stored, List<Task> current, List<Task> replaced) {
        var left = new ArrayDeque<>(replaced);
        var variant = new ArrayList<>(current);
        var redeals = new ArrayList<Redeal>();
        for (int round = stored.size() - 1; round >= 0; round--) {
            StoredRedeal redeal = stored.get(round);
            for (int place = redeal.tasks.size() - 1; place >= 0; place--) {
                variant.set(redeal.tasks.get(place) - 1, left.removeLast());
            }
            redeals.add(0, redeal.redeal(variant));
        }
        return List.copyOf(redeals);
    }

    private Redeal redeal(List<Task> before) {
        return new Redeal(
                Words.parse(Redeal.Kind.class, kind).orElseThrow(),
                Objects.requireNonNull(reason),
                Instant.parse(time),
                tasks,
                before,
                new Redeal.Result(
                        handIns,
                        Optional.ofNullable(score),
                        Optional.ofNullable(mark),
                        overrides == null ? Rulings.NONE : overrides.rulings(),
                        solutionsSeen));
    }
}
