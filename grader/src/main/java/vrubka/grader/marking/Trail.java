package vrubka.grader.marking;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Worksheet;

/** A student's results so far, and the calculation run again on them. */
final class Trail {
    /** Beyond this many wrong inputs to one step, only all of them or none are tried. */
    private static final int MOST_MIXED = 4;

    private final Worksheet worked;
    private final Scenario design;
    private final Map<String, Double> sound = new HashMap<>();
    private final Map<String, Double> tainted = new LinkedHashMap<>();
    private final Set<Slip> unseenSlips = new HashSet<>();

    // Kept until another answer is added, with the runs that they have made.
    private @Nullable Route soundRoute;
    private @Nullable Route ownRoute;

    /** One way in which the student may have gone on: which of their results they used, and with what slips. */
    static final class Route {
        private final Worksheet worked;
        private final Scenario scenario;
        private final Map<String, Worksheet> upTo = new HashMap<>();
        private @Nullable Worksheet run;

        private Route(Worksheet worked, Scenario scenario) {
            this.worked = worked;
            this.scenario = scenario;
        }

        Worksheet worked() {
            return worked;
        }

        Map<String, Double> answers() {
            return scenario.answers();
        }

        Worksheet run() {
            if (run == null) {
                run = worked.replay(scenario);
            }
            return run;
        }

        Worksheet stepsUpTo(String key) {
            return upTo.computeIfAbsent(key, last -> worked.replayUpTo(last, scenario));
        }

        /** What the step comes to this way; not a number if it is never reached. */
        double result(String key) {
            return stepsUpTo(key).step(key).map(Line.Step::result).orElse(Double.NaN);
        }

        Route with(Collection<Slip> more) {
            var all = new HashSet<>(scenario.slips());
            all.addAll(more);
            return new Route(worked, scenario.slipping(all));
        }
    }

    Trail(Worksheet worked) {
        this.worked = worked;
        this.design = Scenario.NONE.choosing(worked.design()).taking(worked.waysTaken());
    }

    void addCorrect(String key, double answer) {
        sound.put(key, answer);
        soundRoute = null;
        ownRoute = null;
    }

    /** A wrong answer, or one that follows from a wrong one. */
    void addTainted(String key, double answer) {
        tainted.put(key, answer);
        ownRoute = null;
    }

    /** A slip in a step that was not handed in. It has been paid for once, and may feed other steps too. */
    void addUnseen(Slip slip) {
        unseenSlips.add(slip);
        ownRoute = null;
    }

    boolean carries(String key) {
        return sound.containsKey(key) || tainted.containsKey(key);
    }

    Set<Slip> unseenSlips() {
        return Set.copyOf(unseenSlips);
    }

    /** On the correct answers alone; every other step is computed afresh. */
    Route soundRoute() {
        if (soundRoute == null) {
            soundRoute = new Route(worked, design.answering(sound));
        }
        return soundRoute;
    }

    /** On everything the student wrote. */
    Route ownRoute() {
        if (ownRoute == null) {
            ownRoute = tainted.isEmpty() && unseenSlips.isEmpty() ? soundRoute() : using(tainted.keySet(), unseenSlips);
        }
        return ownRoute;
    }

    /**
     * The routes that use something wrong, {@link #ownRoute} first. A student may miscopy one result, go on with its right
     * value, and still carry a real slip in another.
     */
    List<Route> taintedRoutes(Set<String> basis) {
        if (tainted.isEmpty() && unseenSlips.isEmpty()) {
            return List.of();
        }
        var routes = new ArrayList<>(List.of(ownRoute()));
        if (!unseenSlips.isEmpty()) {
            routes.add(using(tainted.keySet(), Set.of()));
        }
        List<String> inputs = tainted.keySet().stream().filter(basis::contains).toList();
        int all = inputs.size() <= MOST_MIXED ? (1 << inputs.size()) - 1 : 0;
        for (int subset = 1; subset < all; subset++) {
            int bits = subset;
            List<String> used = IntStream.range(0, inputs.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(inputs::get)
                    .toList();
            routes.add(using(used, unseenSlips));
        }
        return routes;
    }

    private Route using(Collection<String> taintedKeys, Set<Slip> slips) {
        var answers = new HashMap<>(sound);
        taintedKeys.forEach(key -> answers.put(key, tainted.get(key)));
        return new Route(worked, design.answering(answers).slipping(slips));
    }
}
