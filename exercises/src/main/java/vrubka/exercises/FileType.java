package vrubka.exercises;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import vrubka.exercises.formula.Run;
import vrubka.generator.draw.Draw;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.OwnTable;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.task.Given;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;

/** The calculation of a file: its lines, carried out in order. Not a record, since types are compared by identity. */
final class FileType implements TaskType {
    /** What one line does in a run. */
    @FunctionalInterface
    interface Action {
        void perform(Calc calc, Run run);
    }

    private final String name;
    private final Glossary glossary;
    private final List<OwnTable> tables;
    private final List<Datum> data;
    private final List<Action> actions;
    private final Extras extras;
    private final int slots;

    FileType(String name, FileSoFar draft, Extras extras) {
        this.name = name;
        this.glossary = draft.lexicon.glossary();
        this.tables = draft.names.tables().stream().map(TableReader::printed).toList();
        this.data = List.copyOf(draft.data);
        this.actions = List.copyOf(draft.actions);
        this.extras = extras;
        this.slots = draft.names.size();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Topic topic() {
        return Topic.OWN;
    }

    @Override
    public Optional<String> table() {
        return Optional.empty();
    }

    @Override
    public Glossary glossary() {
        return glossary;
    }

    @Override
    public List<OwnTable> tables() {
        return tables;
    }

    @Override
    public boolean signed() {
        return true;
    }

    @Override
    public boolean countsErrors() {
        return extras.quiz().countsErrors();
    }

    @Override
    public boolean roundsResults() {
        return true;
    }

    @Override
    public boolean ordersData() {
        return true;
    }

    @Override
    public void calculate(Calc calc) {
        var run = new Run(slots, Optional.of(calc));
        for (Datum datum : data) {
            datum.read(calc.given(), run.aside());
        }
        for (Action action : actions) {
            action.perform(calc, run);
        }
        extras.calculate(calc);
    }

    void draw(Draw draw) {
        var run = new Run(slots, Optional.empty());
        try {
            data.forEach(datum -> datum.draw(draw, run));
        } catch (InputException senseless) {
            draw.require(false);
        }
        extras.draw(draw);
    }

    /** These data, with those that have a single value and some order of the questions. */
    Given completed(Map<String, Value> typed) {
        var run = new Run(slots, Optional.empty());
        var values = new LinkedHashMap<String, Value>();
        for (Datum datum : data) {
            String key = datum.variable().key();
            Value value = typed.containsKey(key) ? typed.get(key) : datum.first(run);
            datum.set(value, run);
            values.put(key, value);
        }
        values.putAll(typed);
        var draw = new Draw(new Random(0), new Random(0), Map.of());
        extras.draw(draw);
        draw.given().ifPresent(drawn -> values.putAll(drawn.values()));
        return new Given(values);
    }

    @Override
    public String toString() {
        return name;
    }
}
