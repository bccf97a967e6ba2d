package vrubka.grader.marking;

import static vrubka.solver.expr.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Marks a student's design choices, once their steps have been marked. Any sound design is right. */
final class DesignMarker {
    private static final double MOST_TIMBER = 1.3;
    private static final double WASTEFUL_CREDIT = 0.5;

    private final Worksheet best;
    private final OwnDesign design;
    private final Worksheet worked;
    private final AnswerForm form;
    private final StepMarker steps;

    DesignMarker(Worksheet best, OwnDesign design, AnswerForm form, StepMarker steps) {
        this.best = best;
        this.design = design;
        this.worked = design.worked();
        this.form = form;
        this.steps = steps;
    }

    StepMark mark(Question choice) {
        Reading reading = form.reading(choice.key());
        if (!(reading instanceof Reading.Amount)) {
            return StepMark.unanswered(choice, reading);
        }
        if (design.refusal().isPresent()) {
            return StepMark.wrong(choice, reading, design.refusal().get());
        }
        if (design.inCentimetres() && choice.unit() == MM) {
            Text hint = Glossary.of(worked).hint(Mistake.POWER_OF_TEN);
            return new StepMark(choice, reading, Status.WRONG, 0, List.of(Mistake.POWER_OF_TEN), Optional.of(hint));
        }
        if (worked.all(Line.Choice.class).stream()
                .anyMatch(line -> line.quantity().key().equals(choice.key()) && !line.admitted())) {
            return StepMark.wrong(choice, reading, Hints.say("design.not-in-stock"));
        }
        List<Line.Comparison> faults = faults(worked, choice.key());
        if (!faults.isEmpty() && !faults(steps.soundRun(), choice.key()).isEmpty()) {
            Line.Comparison fault = faults.get(0);
            if (byOwnMethod(worked.design())
                    .filter(own -> faults(own, choice.key()).isEmpty())
                    .isPresent()) {
                return StepMark.followThrough(choice, reading, steps.followThroughCredit(worked.basis(fault)));
            }
            String message = fault.decidesVerdict() ? "design.fails" : "design.breaks-rule";
            return StepMark.wrong(
                    choice, reading, Hints.say(message, Glossary.of(worked).describe(fault)));
        }
        if (wastes(best, choice.key())) {
            return byOwnMethod(Map.of())
                            .filter(ownBest -> ownBest.holds() && !wastes(ownBest, choice.key()))
                            .isPresent()
                    ? StepMark.followThrough(choice, reading, steps.followThroughCredit(allSteps()))
                    : StepMark.hinted(choice, reading, Status.CORRECT, WASTEFUL_CREDIT, Hints.say("design.wasteful"));
        }
        return StepMark.correct(choice, reading);
    }

    /**
     * The failures that this choice answers for. A failed check falls on the choices of its own part that it rests on,
     * and a broken rule on the last of them. What the best design cannot meet either is nobody's fault.
     */
    private List<Line.Comparison> faults(Worksheet run, String key) {
        var faults = new ArrayList<Line.Comparison>();
        var choices = new ArrayList<String>();
        int partStart = 0;
        for (Line line : run.lines()) {
            if (line instanceof Line.Part) {
                partStart = choices.size();
            } else if (line instanceof Line.Choice choice) {
                choices.add(choice.quantity().key());
            } else if (line instanceof Line.Comparison comparison && comparison.violated()) {
                List<String> blamed = blamed(run, comparison, choices, partStart);
                if (blamed.contains(key) && avoidable(comparison, blamed)) {
                    faults.add(comparison);
                }
            }
        }
        return faults;
    }

    private static List<String> blamed(Worksheet run, Line.Comparison fault, List<String> choices, int partStart) {
        Set<String> basis = run.basis(fault);
        List<String> suspects = Stream.of(choices.subList(partStart, choices.size()), choices)
                .map(among -> among.stream().filter(basis::contains).toList())
                .filter(among -> !among.isEmpty())
                .findFirst()
                .orElse(List.of());
        return fault.decidesVerdict() || suspects.isEmpty()
                ? suspects
                : suspects.subList(suspects.size() - 1, suspects.size());
    }

    /** A member that is overloaded whatever is chosen does not excuse choices that have no bearing on it. */
    private boolean avoidable(Line.Comparison fault, List<String> blamed) {
        return fault.decidesVerdict()
                ? best.checks().stream()
                        .filter(Line.Comparison::violated)
                        .allMatch(check ->
                                !check.name().equals(fault.name()) && Collections.disjoint(best.basis(check), blamed))
                : best.all(Line.Comparison.class).stream()
                        .noneMatch(rule -> rule.violated() && rule.name().equals(fault.name()));
    }

    /** Whether the design spends too much in all, and this choice sizes a member that is itself too heavy. */
    private boolean wastes(Worksheet thrifty, String key) {
        if (!best.holds() || !exceeds(worked.timber(), thrifty.timber())) {
            return false;
        }
        List<Line.Spending> spent = worked.all(Line.Spending.class);
        List<Line.Spending> needed = thrifty.all(Line.Spending.class);
        return IntStream.range(0, Math.min(spent.size(), needed.size()))
                .filter(i -> exceeds(
                        spent.get(i).timber().value(), needed.get(i).timber().value()))
                .anyMatch(i -> worked.basis(spent.get(i).timber()).contains(key));
    }

    private static boolean exceeds(double timber, double least) {
        return timber > MOST_TIMBER * least * (1 + 1e-9);
    }

    /** The task solved with the student's own slips, if they made any that bear on a design. */
    private Optional<Worksheet> byOwnMethod(Map<String, Double> choices) {
        Scenario method = steps.method();
        if (method.equals(Scenario.NONE)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Worksheet.of(best.type(), best.task(), method.choosing(choices)));
        } catch (InputException leadsNowhere) {
            return Optional.empty();
        }
    }

    private Set<String> allSteps() {
        return worked.all(Line.Step.class).stream().map(Line.Step::key).collect(Collectors.toSet());
    }
}
