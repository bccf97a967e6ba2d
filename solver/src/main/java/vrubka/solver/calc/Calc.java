package vrubka.solver.calc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vrubka.solver.calc.Line.Comparison.Role;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Condition;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Formulas;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Unit;
import vrubka.solver.norms.NormTable;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;

/** What a task type writes its calculation on. One instance records one run, or serves one search. */
public final class Calc {

    private final TaskType type;
    private final Task task;
    private final Scenario scenario;
    private final Pilot pilot;
    private final Inputs inputs;
    private final boolean faultless;
    private final boolean signed;
    private final List<Line> lines = new ArrayList<>();
    private final List<Way> forks = new ArrayList<>();
    private final List<String> slipped = new ArrayList<>();
    private @Nullable Runnable unsettled;

    Calc(TaskType type, Task task, Scenario scenario, Pilot pilot) {
        this.type = type;
        this.task = task;
        this.scenario = scenario;
        this.pilot = pilot;
        this.faultless = scenario.faultless();
        this.signed = type.signed();
        scenario.slips().forEach(slip -> slipped.add(slip.step()));
        this.inputs = new Inputs(task.given(), lines, pilot == Pilot.SETTLED);
    }

    public Inputs given() {
        return inputs;
    }

    public NormTable table(String id) {
        return task.norms().table(id);
    }

    /** Declares another right way, and says whether this run takes it. The reference solution never does. */
    public boolean takes(Way way) {
        boolean taken = scenario.ways().contains(way);
        if (pilot == Pilot.SETTLED && !forks.contains(way)) {
            forks.add(way);
            add(new Line.Fork(way, taken));
        }
        return taken;
    }

    /** The usual formula, in whose place the other is right too. */
    public Expr either(Expr usual, Way way, Supplier<Expr> other) {
        return takes(way) ? other.get() : usual;
    }

    /** Whether this run goes by the correction. The other way is declared wherever it is right too. */
    public boolean follows(Correction correction) {
        if (pilot != Pilot.SETTLED && scenario.ways().isEmpty()) {
            return demands(correction);
        }
        if (!demands(correction)) {
            return correction.kind() != Correction.Kind.ADDITION && takes(correction.byNorm());
        }
        return correction.kind() != Correction.Kind.FORMULA
                || !allowsPracticum(correction)
                || !takes(correction.byPracticum());
    }

    /** Whether the task's own revision has the correction, whichever way this run goes. */
    public boolean demands(Correction correction) {
        return task.revision().includes(correction.since());
    }

    /** The formula of whichever way this run goes. Where the practicum's is not right, it is a named mistake. */
    public Expr corrected(Correction correction, Expr byPracticum, Expr byNorm) {
        if (!follows(correction)) {
            return byPracticum;
        }
        return allowsPracticum(correction) ? byNorm : byNorm.mistake(Mistake.PRACTICUM_FOR_NORM, byPracticum);
    }

    /** False once a task under the amended norm has the correction. */
    public boolean allowsPracticum(Correction correction) {
        return task.norms() == Norms.COURSE || !demands(correction);
    }

    /** A step that students hand in and that is marked. */
    public Expr.Named ask(String key, Unit unit, Expr formula) {
        return ask(key, unit, formula, Accuracy.USUAL);
    }

    public Expr.Named ask(String key, Unit unit, Expr formula, Accuracy accuracy) {
        return step(key, unit, formula, Optional.of(accuracy));
    }

    public Expr.Named ask(String key, AnyUnit unit, Expr formula) {
        return ask(key, unit, formula, Accuracy.USUAL);
    }

    public Expr.Named ask(String key, AnyUnit unit, Expr formula, Accuracy accuracy) {
        return step(key, unit, formula, Optional.of(accuracy));
    }

    /** A step that only the worked solution shows. */
    public Expr.Named show(String key, Unit unit, Expr formula) {
        return step(key, unit, formula, Optional.empty());
    }

    public Expr.Named show(String key, AnyUnit unit, Expr formula) {
        return step(key, unit, formula, Optional.empty());
    }

    /** A design decision: a datum if the task gives it, and otherwise the student's to make. */
    public Expr.Named choice(String key, Unit unit, Options options) {
        if (inputs.has(key) && !options.closed()) {
            if (unit == Unit.PIECES) {
                return inputs.count(key, unit, 1, 10_000);
            }
            boolean zeroAllowed =
                    options.admits().test(0) && inputs.unlessZero(key, unit).isEmpty();
            return zeroAllowed ? new Expr.Named(key, 0, unit) : inputs.measure(key, unit);
        }
        return choice(key, (AnyUnit) unit, options);
    }

    public Expr.Named choice(String key, AnyUnit unit, Options options) {
        return inputs.has(key) ? inputs.number(key, unit) : open(key, unit, options);
    }

    /** The same for a row of a table, which is known by its first cell. */
    public ChosenRow chooseRow(String key, List<String> labels) {
        Expr.Named row = inputs.has(key)
                ? new Expr.Named(key, inputs.row(key, labels) + 1, Unit.ONE)
                : open(key, Unit.ONE, Options.rows(labels));
        return new ChosenRow(row, labels.get((int) row.number() - 1));
    }

    /** A multiple-choice question, which is right only with all these labels and no other. */
    public void select(String key, Menu menu, Set<String> right) {
        add(new Line.Selection(key, menu, Set.copyOf(right)));
    }

    private Expr.Named open(String key, AnyUnit unit, Options options) {
        Double chosen = scenario.choices().get(key);
        var quantity = new Expr.Named(key, chosen != null ? chosen : pilot.choose(key, options), unit);
        add(new Line.Choice(quantity, options));
        return quantity;
    }

    /**
     * The timber that the part's choices spend, which must not fall as the last of them grows. Declared right after
     * them, it also prunes the search.
     */
    public void spend(Expr timber) {
        add(new Line.Spending(timber));
    }

    /** The search keeps to designs for which this is so, unless none of them holds. A student's choice is as free. */
    public void prefer(boolean usual) {
        if (!usual) {
            pilot.seeUnusual();
        }
    }

    /** The same for the values of one choice, where trying each would take long. */
    public Options preferring(Options options, DoublePredicate usual) {
        return pilot.keepsToUsual()
                ? options.tryingOnly(
                        options.tried().stream().filter(usual::test).toList())
                : options;
    }

    /** The practicum takes a usual width and then the least of this depth that holds, which is never waste. */
    public void deepens(Expr depth, Expr flattest) {
        if (pilot == Pilot.SETTLED && depth instanceof Expr.Named choice) {
            add(new Line.Depth(choice, flattest));
        }
    }

    /** These choices follow a custom in this design, and are no waste. */
    public void customary(String... choices) {
        add(new Line.Customary(List.of(choices)));
    }

    /**
     * These choices are waste if the amount is beyond the usual and much less would do. The search must try their
     * sparing values first.
     */
    public void spare(Expr amount, Expr usual, String... choices) {
        add(new Line.Sparing(List.of(choices), amount, usual));
    }

    /** Starts a part. No choice of an earlier part is revisited for the sake of a later one. */
    public void part(String name) {
        add(new Line.Part(name));
    }

    /**
     * Runs all the rest of the calculation: nothing may follow this call. It only saves time, since the search need not
     * repeat for each design what comes before.
     */
    public void finish(Runnable rest) {
        if (!pilot.hasChosen()) {
            unsettled = rest;
        }
        rest.run();
    }

    /** A check of strength, stability or stiffness. */
    public boolean check(String name, Condition condition) {
        return compare(Role.CHECK, name, condition);
    }

    /** A check that does not depend on the load, such as slenderness. */
    public boolean limit(String name, Condition condition) {
        return compare(Role.LIMIT, name, condition);
    }

    /** A detailing rule: it bounds the choices and leaves the verdict alone. */
    public boolean rule(String name, Condition condition) {
        return compare(Role.RULE, name, condition);
    }

    /** A fork in the method. The solution shows it, and the generator keeps its variants away from it. */
    public boolean branch(String name, Condition condition) {
        return compare(Role.BRANCH, name, condition);
    }

    /** The formula of whichever side of a fork this run takes. The other side is never built. */
    public Expr branch(String name, Condition condition, Supplier<Expr> then, Supplier<Expr> otherwise) {
        Expr taken = branch(name, condition) ? then.get() : otherwise.get();
        return Formulas.when(condition, taken, taken);
    }

    /** Refuses data, or a design, with which the calculation has no meaning. The cause is {@code error.<name>}. */
    public void require(boolean sensible, String name, Object... arguments) {
        if (!sensible) {
            throw new InputException(Glossary.of(type).message("error." + name, arguments));
        }
    }

    /** Adds the sentence {@code remark.<name>} to the worked solution. */
    public void remark(String name, Object... arguments) {
        add(new Line.Remark(name, List.of(arguments)));
    }

    /** Warns of the data with the sentence {@code caution.<name>}. No generated variant has one. */
    public void caution(String name) {
        add(new Line.Caution(name));
    }

    public void exhibit(Exhibit exhibit) {
        add(new Line.Shown(exhibit));
    }

    /** Runs the calculation for the pilot's next design, from the last place that no choice of the pilot's precedes. */
    void runAgain() {
        if (unsettled == null) {
            type.calculate(this);
        } else {
            unsettled.run();
        }
    }

    Worksheet run() {
        type.calculate(this);
        inputs.refuseMisspelledKeys();
        requireDistinctKeys();
        return worksheet();
    }

    /** The lines written so far. */
    Worksheet worksheet() {
        return new Worksheet(type, task, lines);
    }

    private Expr.Named step(String key, AnyUnit unit, Expr formula, Optional<Accuracy> asked) {
        Expr written = slipped.contains(key) ? Slips.putIn(key, formula, scenario.slips()) : formula;
        // A candidate design runs the same formulas as the chosen one, whose run checks their dimensions.
        double value = pilot == Pilot.SETTLED ? written.valueIn(unit) : unit.fromBase(written.value());
        double result = faultless ? value : value * scenario.factors().getOrDefault(key, 1.0);
        if (!Double.isFinite(result) && faultless) {
            throw new InputException(Undefined.cause(key, written));
        }
        if (signed) {
            double terms = Math.abs(unit.fromBase(Cancellation.size(written)));
            if (Math.abs(result) < Cancellation.NOISE * terms) {
                result = 0;
                asked = asked.map(accuracy -> Cancellation.aroundZero(accuracy, terms));
            }
        }
        var quantity =
                new Expr.Named(key, faultless ? result : scenario.answers().getOrDefault(key, result), unit);
        add(new Line.Step(quantity, written, result, asked));
        return quantity;
    }

    private boolean compare(Role role, String name, Condition condition) {
        add(new Line.Comparison(role, name, condition));
        return condition.holds();
    }

    private void requireDistinctKeys() {
        var keys = new HashSet<String>();
        for (Line line : lines) {
            if (line instanceof Line.Step step && !keys.add(step.key())) {
                throw new IllegalStateException(type.name() + " defines " + step.key() + " twice");
            }
        }
    }

    private void add(Line line) {
        if (pilot == Pilot.SETTLED) {
            lines.add(line);
        } else {
            pilot.see(line);
        }
    }
}
