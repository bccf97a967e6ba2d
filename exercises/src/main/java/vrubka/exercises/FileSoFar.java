package vrubka.exercises;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vrubka.exercises.formula.Checker;
import vrubka.exercises.formula.DataTable;
import vrubka.exercises.formula.Names;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Problems;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Parser;
import vrubka.exercises.syntax.Term;
import vrubka.exercises.syntax.Tokens;
import vrubka.solver.calc.Lexicon;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** What the readers of the sections have made of the file so far. */
final class FileSoFar {
    static final Bundle MESSAGES = new Bundle("exercises");

    final Problems problems;
    final Names names = new Names();
    final Lexicon lexicon = new Lexicon();
    final List<Datum> data = new ArrayList<>();
    final List<FileType.Action> actions = new ArrayList<>();
    final List<Outline.Declared> mistakes = new ArrayList<>();
    final List<Text> doubts = new ArrayList<>();
    final Map<Mistake, String> hints = new HashMap<>();
    final Set<String> asked = new HashSet<>();
    boolean asksSomething;

    private final List<Outline.Branch> branches = new ArrayList<>();
    private final List<Parser> parsers = new ArrayList<>();

    private long designs = 1;
    private long operations;
    private boolean overworked;

    FileSoFar(Problems problems) {
        this.problems = problems;
    }

    /** Reads one line. An error in it is noted, and the next line is still read. */
    void attempt(Lines.Line line, Consumer<Tokens> reader) {
        parsers.clear();

        try {
            if (line.whole()) {
                reader.accept(line.reading());
                return;
            }
        } catch (Typo typo) {
            problems.add(typo);
            parsers.forEach(parser -> parser.operands().forEach(this::tellIfUnknown));
        }
        line.defines().ifPresent(names::giveUp);
        if (line.takesRow()) {
            names.loseRow();
        }
    }

    private void tellIfUnknown(Term.Name operand) {
        try {
            if (!names.hasTable(operand.name()) && !names.isColumn(operand.name())) {
                names.find(operand.name(), operand.at());
            }
        } catch (Typo unknown) {
            problems.add(unknown);
        }
    }

    /** Reads a definition's value. If only that is wrong, later lines are still checked against the name's unit. */
    <T> T valueOf(Head head, Variable.Role role, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Typo typo) {
            if (head.unit() != Unit.ONE && !typo.doubtsUnit() && !names.has(head.name())) {
                problems.add(typo);
                names.define(head.name(), head.at(), role, head.unit());
            }
            throw typo;
        }
    }

    Parser parser(Tokens tokens) {
        var parser = new Parser(tokens, names::mentions);
        parsers.add(parser);
        return parser;
    }

    /** Takes note of the branches of a line of the solution, and of its work. */
    void account(Checker checker, Span at) {
        checker.conditions().forks().forEach(fork -> {
            branches.add(new Outline.Branch(fork.name(), fork.line(), fork.condition()));
        });
        work(checker.operations(), at);
    }

    void work(long more, Span at) {
        operations += more;
        if (operations * designs > Limits.OPERATIONS && !overworked) {
            overworked = true;
            problems.add(new Typo(at, "limit.operations"));
        }
    }

    void offer(int options, Span at) {
        if (designs * options > Limits.DESIGNS) {
            problems.add(new Typo(at, "limit.designs", designs * options, Limits.DESIGNS));
        } else {
            designs *= options;
        }
        work(1, at);
    }

    FileType type(String name, Extras extras) {
        extras.name(lexicon);
        return new FileType(name, this, extras);
    }

    Outline outline() {
        Stream<String> idle = names.variables().stream()
                .filter(variable -> !names.isUsed(variable) && !asked.contains(variable.key()))
                .map(Variable::key);
        Stream<String> unread =
                names.tables().stream().filter(table -> !names.isUsed(table)).map(DataTable::name);
        return new Outline(
                Stream.concat(idle, unread).toList(),
                List.copyOf(branches),
                List.copyOf(mistakes),
                List.copyOf(doubts),
                data.stream().mapToDouble(Datum::count).reduce(1, (a, b) -> a * b));
    }
}
