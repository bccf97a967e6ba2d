package vrubka.course.trial;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import vrubka.generator.Fairness;
import vrubka.generator.draw.Draw;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Given;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Exercise;

/** What becomes of an exercise's variants: of all of them where that is quick, and otherwise of a random sample. */
final class Survey {
    private static final int SAMPLE = 3_000;
    private static final int MOST_COUNTED = 30_000;
    private static final int MOST_KEPT = 300;
    private static final long PATIENCE = Duration.ofSeconds(15).toNanos();

    record Side(String branch, boolean holds) {}

    final Tally fallen = new Tally();
    /** The sides of branches that fair variants take. */
    final Set<Side> sides = new HashSet<>();
    /** Some of the fair variants, taken at random. */
    final List<Worksheet> kept = new ArrayList<>();

    Optional<Worksheet> unfair = Optional.empty();
    int tried;
    int fair;
    boolean complete;

    private final Exercise exercise;
    /** Whether these data are to be counted. */
    private final Predicate<Given> counts;

    private Survey(Exercise exercise, Predicate<Given> counts) {
        this.exercise = exercise;
        this.counts = counts;
    }

    static Survey of(Exercise exercise, double variants, long seed) {
        var sample = new Survey(exercise, given -> true);
        var random = new Random(seed);
        long start = System.nanoTime();
        while (sample.tried < Math.min(SAMPLE, 10 * variants) && System.nanoTime() - start < PATIENCE) {
            sample.draw(random);
        }
        if (variants > MOST_COUNTED || variants * (double) (System.nanoTime() - start) / sample.tried > 2 * PATIENCE) {
            return sample;
        }
        // A hundred ciphers may share three rows, which are three variants.
        var all = new Survey(exercise, new HashSet<Given>()::add);
        var odometer = new Odometer();
        do {
            all.draw(odometer);
        } while (odometer.advance());
        all.complete = true;
        if (all.fair > MOST_KEPT && !sample.kept.isEmpty()) {
            all.kept.clear();
            all.kept.addAll(sample.kept);
        } else {
            Collections.shuffle(all.kept, random);
        }
        return all;
    }

    private void draw(Random random) {
        var draw = new Draw(random, random, Map.of(), Norms.COURSE, Revision.NEWEST);
        try {
            exercise.ranges().draw(draw);
            Given given = draw.given().orElseThrow(() -> new InputException(Trial.MESSAGES.message("no-data")));
            if (!counts.test(given)) {
                return;
            }
            var task = new Task(exercise.name(), exercise.name(), given).in(Revision.NEWEST);
            judge(Worksheet.of(exercise.type(), task, Scenario.NONE));
        } catch (InputException senseless) {
            fallen.add(senseless.reason());
        }
        tried++;
    }

    private void judge(Worksheet sheet) {
        Optional<Fairness.Finding> finding = Fairness.finding(sheet);
        if (finding.isPresent()) {
            fallen.add(finding.get().text());
            unfair = unfair.or(() -> Optional.of(sheet));
            return;
        }
        fair++;
        if (kept.size() < MOST_KEPT) {
            kept.add(sheet);
        }
        for (Line.Comparison comparison : sheet.all(Line.Comparison.class)) {
            if (comparison.role() == Line.Comparison.Role.BRANCH) {
                sides.add(new Side(comparison.name(), comparison.condition().holds()));
            }
        }
    }
}
