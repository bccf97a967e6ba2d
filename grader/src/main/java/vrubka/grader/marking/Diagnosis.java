package vrubka.grader.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/** Finds the known mistakes that explain one wrong answer, by making them. Simpler explanations are tried first. */
final class Diagnosis {
    /** The more explanations are tried, the closer one must come, or any number would get a name. */
    private static final double ONE_MISTAKE = 0.011;

    private static final double TWO_MISTAKES = 0.005;

    /** A change this large in an earlier step could not have gone unnoticed in it. */
    private static final double PLAIN_SIGN = 0.05;

    private final String key;
    private final double answer;
    private final Tolerance tolerance;
    private final Trail.Route route;
    private final double expected;
    private final Worksheet run;
    private @Nullable Map<Slip, Double> outcomes;

    /**
     * The mistakes that together give the answer.
     *
     * @param slips those of them that were made in some step's formula
     * @param rivals other single mistakes that give  the very same number
     */
    record Explanation(List<Mistake> mistakes, List<Slip> slips, List<Mistake> rivals) {
        /** The same number put down to rounding. The slips stay, since later steps may still follow from them. */
        Explanation asRounding() {
            return new Explanation(List.of(Mistake.COARSE_ROUNDING), slips, List.of());
        }

        static Explanation of(Mistake mistake) {
            return new Explanation(List.of(mistake), List.of(), List.of());
        }

        static Explanation of(List<Slip> slips) {
            return new Explanation(slips.stream().map(Slip::mistake).distinct().toList(), slips, List.of());
        }

        Text hint(Glossary glossary) {
            var sentences =
                    new ArrayList<>(mistakes.stream().map(glossary::hint).toList());
            if (!rivals.isEmpty()) {
                sentences.add(
                        Hints.say("rivals", rivals.stream().map(glossary::name).toList()));
            }
            return Hints.join(sentences);
        }
    }

    Diagnosis(String key, double answer, Tolerance tolerance, Trail.Route route) {
        this.key = key;
        this.answer = answer;
        this.tolerance = tolerance;
        this.route = route;
        this.run = route.stepsUpTo(key);
        this.expected = run.step(key).map(Line.Step::result).orElse(Double.NaN);
    }

    /** What each slip makes of the step. That takes a run for each, so it waits until it is needed. */
    private Map<Slip, Double> outcomes() {
        if (outcomes != null) {
            return outcomes;
        }
        outcomes = new LinkedHashMap<>();
        for (Slip slip : possibleSlips()) {
            Worksheet slipped = route.with(List.of(slip)).stepsUpTo(key);
            double outcome = slipped.step(key).map(Line.Step::result).orElse(Double.NaN);
            if (Double.isFinite(outcome)
                    && Math.abs(outcome - expected) > 1e-9 * Math.abs(expected)
                    && (slip.step().equals(key) || !ruledOut(slipped))) {
                outcomes.put(slip, outcome);
            }
        }
        return outcomes;
    }

    /** The teacher's accepted mistakes, alone or two together. They are a right method, so the full tolerance holds. */
    Optional<Explanation> amongAccepted(Set<Mistake> accepted) {
        if (accepted.isEmpty()) {
            return Optional.empty();
        }
        List<Slip> slips = outcomes().keySet().stream()
                .filter(slip -> accepted.contains(slip.mistake()))
                .toList();
        return Stream.concat(slips.stream().map(List::of), pairs(slips))
                .filter(made -> tolerance.accepts(answer, route.with(made).result(key)))
                .findFirst()
                .map(Explanation::of);
    }

    Optional<Explanation> byOneMistake() {
        if (answer == 0 || !Double.isFinite(expected)) {
            return Optional.empty();
        }
        if (tolerance.accepts(-answer, expected)) {
            // A sign that was lost further up is one slip, however many answers it reverses.
            return closest(slip -> Strictness.applies(route.worked())
                            && !isGuess(slip)
                            && !slip.step().equals(key))
                    .or(() -> Optional.of(Explanation.of(Mistake.WRONG_SIGN)));
        }
        if (offByPowerOfTen(expected, ONE_MISTAKE)) {
            return Optional.of(Explanation.of(Mistake.POWER_OF_TEN));
        }
        boolean rounded = answer == Numbers.round(expected, 1) || answer == Numbers.round(expected, 2);
        return closest(slip -> !isGuess(slip))
                .filter(found -> !rounded || exactly(found))
                .or(() -> rounded ? Optional.of(byRounding()) : Optional.empty())
                .or(() -> closest(Diagnosis::isGuess));
    }

    Optional<Explanation> byTwoMistakes() {
        List<Slip> slips = outcomes().keySet().stream()
                .filter(slip -> !isGuess(slip) && !slip.mistake().equals(Mistake.DEGREES_AS_RADIANS))
                .toList();
        Explanation best = null;
        double bestMiss = Double.POSITIVE_INFINITY;
        for (List<Slip> pair : pairs(slips).toList()) {
            double outcome = route.with(pair).result(key);
            if (tolerance.within(TWO_MISTAKES).accepts(answer, outcome) && miss(outcome) < bestMiss - 1e-9) {
                best = Explanation.of(pair);
                bestMiss = miss(outcome);
            }
        }
        return Optional.ofNullable(best)
                .or(() -> slips.stream()
                        .filter(slip -> offByPowerOfTen(outcome(slip), TWO_MISTAKES))
                        .findFirst()
                        .map(slip -> new Explanation(
                                List.of(slip.mistake(), Mistake.POWER_OF_TEN), List.of(slip), List.of())));
    }

    /** A rounded factor that gives the very number is preferred to a rounded result, since it feeds other steps too. */
    private Explanation byRounding() {
        return closest(slip -> slip.mistake().equals(Mistake.COARSE_ROUNDING))
                .filter(this::exactly)
                .orElse(Explanation.of(Mistake.COARSE_ROUNDING));
    }

    /** Slips in this step, and in the steps under it whose results the student did not write down. */
    private List<Slip> possibleSlips() {
        var slips = new ArrayList<Slip>();
        run.step(key).ifPresent(step -> {
            slips.addAll(Slips.of(step));
            for (String earlier : run.basis(step.formula())) {
                if (!route.answers().containsKey(earlier)) {
                    run.step(earlier).map(Slips::of).ifPresent(slips::addAll);
                }
            }
        });
        return slips;
    }

    /** Whether a slip further up would have spoilt an earlier answer, which shows no sign of it. */
    private boolean ruledOut(Worksheet slipped) {
        return route.answers().entrySet().stream().anyMatch(earlier -> {
            double without = run.step(earlier.getKey()).map(Line.Step::result).orElse(Double.NaN);
            double with = slipped.step(earlier.getKey()).map(Line.Step::result).orElse(Double.NaN);
            return Math.abs(earlier.getValue() / without - 1) < ONE_MISTAKE
                    && Math.abs(with / without - 1) > PLAIN_SIGN;
        });
    }

    private Optional<Explanation> closest(Predicate<Slip> wanted) {
        List<Slip> fitting = outcomes().keySet().stream()
                .filter(wanted)
                .filter(slip -> explains(answer, outcome(slip), ONE_MISTAKE))
                .toList();
        double least =
                fitting.stream().mapToDouble(slip -> miss(outcome(slip))).min().orElse(0);
        List<Slip> tied = fitting.stream()
                .filter(slip -> miss(outcome(slip)) < least + 1e-9)
                .toList();
        return tied.stream()
                .findFirst()
                .map(first -> new Explanation(
                        List.of(first.mistake()),
                        List.of(first),
                        tied.stream().map(Slip::mistake).distinct().skip(1).toList()));
    }

    /** Whether a slip gives the answer closely, which outweighs its also being a round number. */
    private boolean exactly(Explanation found) {
        return miss(outcome(found.slips().get(0))) <= TWO_MISTAKES;
    }

    private boolean offByPowerOfTen(double value, double share) {
        double power = Math.rint(Math.log10(answer / value));
        return power != 0 && Math.abs(power) <= 9 && explains(Numbers.tidy(answer / Math.pow(10, power)), value, share);
    }

    /** A single mistake also explains an answer that is its outcome rounded to two figures. */
    private boolean explains(double written, double value, double share) {
        return tolerance.within(share).accepts(written, value)
                || (share == ONE_MISTAKE && written == Numbers.round(value, 2));
    }

    private double outcome(Slip slip) {
        return outcomes().getOrDefault(slip, Double.NaN);
    }

    private double miss(double outcome) {
        return Math.abs(outcome / answer - 1);
    }

    /** A slip read off the formula's shape, which a declared one should be preferred to. */
    private static boolean isGuess(Slip slip) {
        return slip.mistake().equals(Mistake.FACTOR_LEFT_OUT) || slip.mistake().equals(Mistake.COARSE_ROUNDING);
    }

    private static Stream<List<Slip>> pairs(List<Slip> slips) {
        return IntStream.range(0, slips.size())
                .boxed()
                .flatMap(i -> slips.subList(i + 1, slips.size()).stream().map(second -> List.of(slips.get(i), second)))
                .filter(pair -> !pair.get(0).step().equals(pair.get(1).step())
                        || !pair.get(0).mistake().equals(pair.get(1).mistake()));
    }
}
