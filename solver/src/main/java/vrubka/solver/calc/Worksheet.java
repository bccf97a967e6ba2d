package vrubka.solver.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** A finished calculation: the lines of one run, in order. */
public record Worksheet(TaskType type, Task task, List<Line> lines) {
    private static final Bundle MESSAGES = new Bundle("solver");

    public Worksheet {
        lines = List.copyOf(lines);
    }

    /**
     * Solves the task, making the choices that neither it nor the scenario makes.
     *
     * @throws InputException if the data or the scenario's design make no sense
     */
    public static Worksheet of(TaskType type, Task task, Scenario scenario) {
        return new DesignSearch(type, task).complete(scenario);
    }

    /**
     * Solves the task unless its open choices cannot be made to hold.
     *
     * @throws InputException if the data make no sense
     */
    public static Optional<Worksheet> ofSoundDesign(TaskType type, Task task) {
        return new DesignSearch(type, task).completeSoundly();
    }

    /** A cheaper design than this one that fails its checks by less than this share, if there is one. */
    public Optional<Worksheet> nearMiss(double margin) {
        return new DesignSearch(type, task, margin)
                .completeSoundly()
                .filter(other -> other.timber() < timber() && !other.holds());
    }

    /** The same design run with a student's answers or slips. Where those lead to nonsense, the lines just end. */
    public Worksheet replay(Map<String, Double> answers, Set<Slip> slips) {
        return replay(new Scenario(design(), answers, Map.of(), slips, waysTaken()));
    }

    /** The same design by other right ways, unless it makes no sense by them. */
    public Optional<Worksheet> by(Set<Way> ways) {
        try {
            return Optional.of(
                    new Calc(type, task, Scenario.NONE.choosing(design()).taking(ways), Pilot.SETTLED).run());
        } catch (InputException | Pilot.Stop deadEnd) {
            return Optional.empty();
        }
    }

    /** A run that makes no choices of its own. Where the scenario leads to nonsense, the lines just end. */
    public Worksheet replay(Scenario scenario) {
        var calc = new Calc(type, task, scenario, Pilot.SETTLED);
        try {
            type.calculate(calc);
        } catch (InputException | Pilot.Stop deadEnd) {
            // The steps that were reached still count.
        }
        return calc.worksheet();
    }

    /** The same, but only its steps, and none after this one: all that is needed to see what a slip does to it. */
    public Worksheet replayUpTo(String key, Scenario scenario) {
        var steps = new ArrayList<Line>();
        var pilot = new Pilot() {
            @Override
            public double choose(String choice, Options options) {
                throw new Stop();
            }

            @Override
            public void see(Line line) {
                if (line instanceof Line.Step step) {
                    steps.add(step);
                    if (step.key().equals(key)) {
                        throw new Stop();
                    }
                }
            }
        };
        try {
            type.calculate(new Calc(type, task, scenario, pilot));
        } catch (InputException | Pilot.Stop end) {
            // The steps that were reached still count.
        }
        return new Worksheet(type, task, steps);
    }

    public <L extends Line> List<L> all(Class<L> kind) {
        var found = new ArrayList<L>();
        // Under the quick compiler an iterator or isInstance would cost more than the search. Every kind is a record.
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.getClass() == kind || kind == Line.class) {
                found.add(kind.cast(line));
            }
        }
        return found;
    }

    public Set<Way> waysTaken() {
        var taken = new HashSet<Way>();
        for (Line.Fork fork : all(Line.Fork.class)) {
            if (fork.taken()) {
                taken.add(fork.way());
            }
        }
        return taken;
    }

    /** Those of the other ways that are methods of their own. */
    public List<Way> otherMethods() {
        return otherWays().stream()
                .filter(way -> way.kind() != Way.Kind.APPROXIMATION)
                .toList();
    }

    /** The ways that are right too and were not taken, in their order. */
    public List<Way> otherWays() {
        return all(Line.Fork.class).stream()
                .filter(fork -> !fork.taken())
                .map(Line.Fork::way)
                .toList();
    }

    public Optional<Line.Step> step(String key) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i) instanceof Line.Step step && step.key().equals(key)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    /** The datum, choice or step with this key. */
    public Optional<Expr.Named> quantity(String key) {
        for (Line line : lines) {
            if (line instanceof Line.Step step && step.key().equals(key)) {
                return Optional.of(step.quantity());
            }
            if (line instanceof Line.Choice choice && choice.quantity().key().equals(key)) {
                return Optional.of(choice.quantity());
            }
            if (line instanceof Line.Datum datum
                    && datum.key().equals(key)
                    && datum.value() instanceof Value.Amount amount) {
                return Optional.of(new Expr.Named(key, amount.number(), datum.anyUnit()));
            }
        }
        return Optional.empty();
    }

    public <E extends Exhibit> List<E> exhibits(Class<E> kind) {
        return all(Line.Shown.class).stream()
                .map(Line.Shown::exhibit)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The choices that the task left open, as they were made. */
    public Map<String, Double> design() {
        var design = new LinkedHashMap<String, Double>();
        all(Line.Choice.class)
                .forEach(choice ->
                        design.put(choice.quantity().key(), choice.quantity().number()));
        return design;
    }

    /** The timber that the design spends, in base units: good only for comparing designs of one task. */
    public double timber() {
        return all(Line.Spending.class).stream()
                .mapToDouble(spending -> spending.timber().value())
                .sum();
    }

    /** The checks and limits that the verdict rests on. */
    public List<Line.Comparison> checks() {
        return all(Line.Comparison.class).stream()
                .filter(Line.Comparison::decidesVerdict)
                .toList();
    }

    /** The names of the failed checks and broken rules. */
    public Set<String> failures() {
        return all(Line.Comparison.class).stream()
                .filter(Line.Comparison::violated)
                .map(Line.Comparison::name)
                .collect(Collectors.toSet());
    }

    /** The check or limit that is used most. */
    public Optional<Line.Comparison> governing() {
        return checks().stream()
                .max(Comparator.comparingDouble(check -> check.condition().utilisation()));
    }

    public boolean holds() {
        for (Line.Comparison comparison : all(Line.Comparison.class)) {
            if (comparison.decidesVerdict() && comparison.violated()) {
                return false;
            }
        }
        return true;
    }

    /** What a student hands in: the open choices and asked steps in their order, then the verdict. */
    public List<Question> questions() {
        var questions = new ArrayList<Question>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line instanceof Line.Choice choice) {
                Optional<Menu> rows = Optional.of(choice.options().labels())
                        .filter(labels -> !labels.isEmpty())
                        .map(Menu::of);
                questions.add(new Question(
                        choice.quantity().key(),
                        Question.Kind.CHOICE,
                        choice.quantity().anyUnit(),
                        Accuracy.EXACT,
                        choice.value(),
                        rows));
            } else if (line instanceof Line.Selection asked) {
                questions.add(new Question(
                        asked.key(),
                        Question.Kind.SELECTION,
                        Unit.ONE,
                        Accuracy.EXACT,
                        asked.menu().answer(asked.right()),
                        Optional.of(asked.menu())));
            } else if (line instanceof Line.Step step && step.asked().isPresent()) {
                Expr.Named quantity = step.quantity();
                questions.add(new Question(
                        step.key(),
                        Question.Kind.STEP,
                        quantity.anyUnit(),
                        step.asked().get(),
                        new Value.Amount(quantity.number())));
            }
        }
        if (type.asksVerdict() && !checks().isEmpty()) {
            questions.add(new Question(
                    Question.HOLDS, Question.Kind.VERDICT, Unit.ONE, Accuracy.EXACT, new Value.Flag(holds())));
        }
        return questions;
    }

    /** The fields of an answer form: the questions, then those that wait for the student's own {@link Experiment}. */
    public List<Question> form() {
        var form = new ArrayList<>(questions());
        exhibits(Experiment.class).forEach(experiment -> form.addAll(experiment.questions()));
        return form;
    }

    /** The keys of the data, choices and steps that these formulas use, directly or through other steps. */
    public Set<String> basis(Expr... formulas) {
        var keys = new LinkedHashSet<String>();
        var steps = new HashMap<String, Expr>();
        for (Line.Step step : all(Line.Step.class)) {
            steps.putIfAbsent(step.key(), step.formula());
        }
        var open = new ArrayDeque<Expr>();
        Collections.addAll(open, formulas);
        while (!open.isEmpty()) {
            Expr next = open.pop();
            if (next instanceof Expr.Named named && keys.add(named.key())) {
                Expr formula = steps.get(named.key());
                if (formula != null) {
                    open.push(formula);
                }
            }
            for (Expr operand : next.operands()) {
                open.push(operand);
            }
        }
        return keys;
    }

    public Set<String> basis(Line.Comparison comparison) {
        return basis(comparison.condition().left(), comparison.condition().right());
    }

    /** Broken detailing rules, and data that the calculation had no use for. */
    public List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        for (Line.Comparison rule : all(Line.Comparison.class)) {
            if (rule.violated() && !rule.decidesVerdict()) {
                warnings.add(MESSAGES.message("warning.rule", Glossary.of(this).describe(rule)));
            }
        }
        all(Line.Caution.class)
                .forEach(caution -> warnings.add(Glossary.of(this).message("caution." + caution.name())));
        var unused = new LinkedHashSet<>(task.given().values().keySet());
        all(Line.Datum.class).forEach(datum -> unused.remove(datum.key()));
        all(Line.Unlisted.class).forEach(datum -> unused.remove(datum.key()));
        unused.forEach(key -> warnings.add(MESSAGES.message("warning.unused", key)));
        return warnings;
    }
}
