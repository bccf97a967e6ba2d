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
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Worksheet;

/** A student's results so far, and the calculation run again on them. */
final class Trail {
    /** Beyond this many wrong inputs to one step, only all of them or none are tried. */
    private static final int MOST_MIXED = 4;

    private final Worksheet worked;
    private final Map<String, Double> sound = new HashMap<>();
    private final Map<String, Double> tainted = new LinkedHashMap<>();
    private final Set<Slip> unseenSlips = new HashSet<>();

    /** One way in which the student may have gone on: which of their results they used, and with what slips. */
    record Way(Worksheet worked, Map<String, Double> answers, Set<Slip> slips) {
        Worksheet run() {
            return worked.replay(answers, slips);
        }

        /** What the step comes to this way; not a number if it is never reached. */
        double result(String key) {
            return run().step(key).map(Line.Step::result).orElse(Double.NaN);
        }

        Way with(Collection<Slip> more) {
            var all = new HashSet<>(slips);
            all.addAll(more);
            return new Way(worked, answers, all);
        }
    }

    Trail(Worksheet worked) {
        this.worked = worked;
    }

    void addCorrect(String key, double answer) {
        sound.put(key, answer);
    }

    /** A wrong answer, or one that follows from a wrong one. */
    void addTainted(String key, double answer) {
        tainted.put(key, answer);
    }

    /** A slip in a step that was not handed in. It has been paid for once, and may feed other steps too. */
    void addUnseen(Slip slip) {
        unseenSlips.add(slip);
    }

    boolean carries(String key) {
        return sound.containsKey(key) || tainted.containsKey(key);
    }

    Set<Slip> unseenSlips() {
        return Set.copyOf(unseenSlips);
    }

    /** On the correct answers alone; every other step is computed afresh. */
    Way soundWay() {
        return new Way(worked, Map.copyOf(sound), Set.of());
    }

    /** On everything the student wrote. */
    Way ownWay() {
        return using(tainted.keySet(), unseenSlips);
    }

    /**
     * The ways that use something wrong, {@link #ownWay} first. A student may miscopy one result, go on with its right
     * value, and still carry a real slip in another.
     */
    List<Way> taintedWays(Set<String> basis) {
        if (tainted.isEmpty() && unseenSlips.isEmpty()) {
            return List.of();
        }
        var ways = new ArrayList<>(List.of(ownWay()));
        if (!unseenSlips.isEmpty()) {
            ways.add(using(tainted.keySet(), Set.of()));
        }
        List<String> inputs = tainted.keySet().stream().filter(basis::contains).toList();
        int all = inputs.size() <= MOST_MIXED ? (1 << inputs.size()) - 1 : 0;
        for (int subset = 1; subset < all; subset++) {
            int bits = subset;
            List<String> used = IntStream.range(0, inputs.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(inputs::get)
                    .toList();
            ways.add(using(used, unseenSlips));
        }
        return ways;
    }

    private Way using(Collection<String> taintedKeys, Set<Slip> slips) {
        var answers = new HashMap<>(sound);
        taintedKeys.forEach(key -> answers.put(key, tainted.get(key)));
        return new Way(worked, answers, Set.copyOf(slips));
    }
}
