package vrubka.grader.marking;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vrubka.grader.marking.Diagnosis.Explanation;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Text;

/** Marks the steps of one task in their order, and then its verdict. Each is judged on the answers before it. */
final class StepMarker {
    /** A slip of units, up to a thousandfold, is still work to follow; beyond that a number means nothing. */
    private static final double MOST_PLAUSIBLE_RATIO = 2000;

    /** Factors rounded to two figures carry an answer this far, where a mistake may lie by chance. */
    private static final double DRIFT = 0.04;

    private static final double EXACT_ENOUGH = 0.005;

    private final Worksheet worked;
    private final AnswerForm form;
    private final MarkingRules rules;
    private final Trail trail;
    private final List<Question> steps;
    private final Set<String> penalised = new HashSet<>();
    private final Map<String, Double> methodFactors = new HashMap<>();
    private final Map<String, Double> misses = new HashMap<>();
    private int correct;
    private int unexplained;

    StepMarker(Worksheet worked, List<Question> questions, AnswerForm form, MarkingRules rules) {
        this.worked = worked;
        this.form = form;
        this.rules = rules;
        this.trail = new Trail(worked);
        this.steps = questions.stream()
                .filter(question -> question.kind() == Question.Kind.STEP)
                .toList();
    }

    StepMark markStep(Question question) {
        String key = question.key();
        Reading reading = form.reading(key);
        if (!(reading instanceof Reading.Amount amount)) {
            return StepMark.unanswered(question, reading);
        }
        var tolerance = new Tolerance(rules.tolerance(worked.type(), key), question.accuracy());
        double answer = tolerance.meant(amount.number());
        boolean right = tolerance.accepts(answer, question.number())
                || tolerance.accepts(answer, trail.soundRoute().result(key));
        if (right && !(Strictness.applies(worked) && answer == 1 && isFiller(answer))) {
            if (!worked.waysTaken().isEmpty()) {
                misses.put(
                        key,
                        Math.min(
                                miss(answer, question.number()),
                                miss(answer, trail.soundRoute().result(key))));
            }
            correct++;
            trail.addCorrect(key, answer);
            return StepMark.correct(question, reading);
        }
        if (isFiller(answer)) {
            unexplained++;
            return StepMark.wrong(question, reading, Hints.say("wrong"));
        }
        Set<String> basis = worked.basis(worked.step(key).orElseThrow().formula());
        List<Trail.Route> routes = trail.taintedRoutes(basis);
        if (routes.stream().anyMatch(route -> tolerance.accepts(answer, route.result(key)))) {
            misses.put(key, miss(answer, trail.ownRoute().result(key)));
            trail.addTainted(key, answer);
            return StepMark.followThrough(question, reading, followThroughCredit(basis));
        }
        return markWrong(question, amount, tolerance, basis);
    }

    StepMark markVerdict(Question question) {
        Reading reading = form.reading(question.key());
        if (!(reading instanceof Reading.Verdict verdict)) {
            return StepMark.unanswered(question, reading);
        }
        Set<String> basis = worked.basis(worked.checks().stream()
                .map(Line.Comparison::condition)
                .flatMap(check -> Stream.of(check.left(), check.right()))
                .toArray(Expr[]::new));
        // The same words for a right guess and a wrong one, or a self-check would give the verdict away.
        if (basis.stream().noneMatch(trail::carries)) {
            return StepMark.wrong(question, reading, Hints.say("verdict.bare"));
        }
        if (verdict.holds() == worked.holds()
                || verdict.holds() == trail.soundRoute().run().holds()) {
            return StepMark.correct(question, reading);
        }
        // A slip that explains a number is only a guess, so the numbers as they stand may decide too.
        Trail.Route own = trail.ownRoute();
        boolean follows = verdict.holds() == own.run().holds()
                || verdict.holds() == worked.replay(own.answers(), Set.of()).holds();
        return follows
                ? StepMark.followThrough(question, reading, followThroughCredit(basis))
                : StepMark.wrong(question, reading, Hints.say("verdict.wrong"));
    }

    /** The calculation on the student's correct answers, with their rounding. */
    Worksheet soundRun() {
        return trail.soundRoute().run();
    }

    Trail.Route ownRoute() {
        return trail.ownRoute();
    }

    Map<String, Double> misses() {
        return misses;
    }

    /** Whether the student gave this step a number that can be followed. */
    boolean carries(String key) {
        return trail.carries(key);
    }

    /** The student's slips in a form that applies to any design, so that their design can be judged by their method. */
    Scenario method() {
        return Scenario.NONE.scaling(methodFactors).slipping(trail.unseenSlips());
    }

    /** Full where every error upstream is one that the teacher accepts. */
    double followThroughCredit(Set<String> basis) {
        boolean paidUpstream = !Collections.disjoint(penalised, basis);
        return paidUpstream ? rules.followThroughCredit() : 1;
    }

    /** Several errors that no one slip explains and hardly anything right: the numbers belong to other data. */
    boolean looksForeign() {
        return unexplained >= 3 && unexplained > 2 * correct;
    }

    private StepMark markWrong(Question question, Reading.Amount amount, Tolerance tolerance, Set<String> basis) {
        String key = question.key();
        double answer = tolerance.meant(amount.number());
        Optional<Explanation> found = explain(key, answer, tolerance);
        if (found.filter(this::isAccepted).isEmpty()) {
            found = unlessRounded(key, answer, found);
        }
        List<Mistake> mistakes = found.map(Explanation::mistakes).orElse(List.of());
        boolean accepted = found.filter(this::isAccepted).isPresent();
        if (!accepted) {
            penalised.add(key);
            unexplained += mistakes.size() == 1 ? 0 : 1;
        }
        if (isPlausible(answer, question)) {
            List<Slip> slips = found.map(Explanation::slips).orElse(List.of());
            for (Slip slip : slips) {
                if (!slip.step().equals(key)) {
                    trail.addUnseen(slip);
                    if (!accepted) {
                        penalised.add(slip.step());
                    }
                }
            }
            double ratio = answer / trail.ownRoute().result(key);
            boolean sameForAnyDesign = !slips.isEmpty()
                    || Collections.disjoint(basis, worked.design().keySet());
            if (sameForAnyDesign && Double.isFinite(ratio) && ratio > 0) {
                methodFactors.put(key, ratio);
            }
            trail.addTainted(key, answer);
        }
        Text hint =
                found.map(explanation -> explanation.hint(Glossary.of(worked))).orElse(Hints.say("wrong"));
        return new StepMark(
                question,
                amount,
                Status.WRONG,
                accepted ? 1 : 0,
                mistakes,
                Optional.of(accepted ? Hints.join(List.of(hint, Hints.say("accepted"))) : hint));
    }

    private boolean isAccepted(Explanation found) {
        return rules.accepted().containsAll(found.mistakes());
    }

    /** Where rounding gives the number, a mistake is named only if it gives it exactly, as a table's wrong cell does. */
    private Optional<Explanation> unlessRounded(String key, double answer, Optional<Explanation> found) {
        Trail.Route own = trail.ownRoute();
        double expected = own.result(key);
        double off = found.filter(named -> !named.slips().isEmpty())
                .map(named -> miss(answer, own.with(named.slips()).result(key)))
                .orElse(Double.POSITIVE_INFINITY);
        boolean drifted = found.isPresent() && miss(answer, expected) < DRIFT && off > EXACT_ENOUGH;
        if (drifted || (Rounding.explains(answer, expected) && off > 1e-9)) {
            return Optional.of(found.map(Explanation::asRounding).orElse(Explanation.of(Mistake.COARSE_ROUNDING)));
        }
        misses.put(key, off);
        return found;
    }

    private static double miss(double answer, double value) {
        return Math.abs(value / answer - 1);
    }

    private Optional<Explanation> explain(String key, double answer, Tolerance tolerance) {
        List<Diagnosis> diagnoses = Stream.of(trail.ownRoute(), trail.soundRoute())
                .filter(distinctAnswers())
                .map(route -> new Diagnosis(key, answer, tolerance, route))
                .toList();
        Function<Function<Diagnosis, Optional<Explanation>>, Optional<Explanation>> first = search -> diagnoses.stream()
                .flatMap(diagnosis -> search.apply(diagnosis).stream())
                .findFirst();
        return first.apply(diagnosis -> diagnosis.amongAccepted(rules.accepted()))
                .or(() -> first.apply(Diagnosis::byOneMistake))
                .or(() -> diagnoses.get(0).byTwoMistakes());
    }

    private static Predicate<Trail.Route> distinctAnswers() {
        var seen = new HashSet<Set<String>>();
        return route -> seen.add(route.answers().keySet());
    }

    private boolean isPlausible(double answer, Question question) {
        double floor = question.accuracy().floor();
        double ratio = answer / (Math.abs(question.number()) > floor ? question.number() : floor);
        if (worked.type().signed() || (Strictness.applies(worked) && question.number() < 0)) {
            // Beside a zero no size is absurd, and a wrong sign is a slip like any other.
            ratio = question.number() == 0 ? 1 : Math.abs(ratio);
        }
        return ratio >= 1 / MOST_PLAUSIBLE_RATIO && ratio <= MOST_PLAUSIBLE_RATIO;
    }

    /** One number written for most of the steps whatever their unit, such as 1 everywhere. */
    private boolean isFiller(double answer) {
        List<AnyUnit> units = steps.stream()
                .filter(step -> form.reading(step.key()).equals(new Reading.Amount(answer)))
                .map(Question::anyUnit)
                .toList();
        return units.size() >= 3 && 2 * units.size() > steps.size() && new HashSet<>(units).size() > 1;
    }
}
