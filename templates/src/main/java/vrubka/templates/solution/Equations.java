package vrubka.templates.solution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.calc.Line;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Condition;
import vrubka.solver.expr.Conditional;
import vrubka.solver.expr.Dimension;
import vrubka.solver.expr.Equation;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Unit;
import vrubka.solver.units.Units;
import vrubka.templates.typeset.Box;
import vrubka.templates.typeset.Typesetter;

/** Turns steps and comparisons into chains: symbols, then numbers, then the result. */
final class Equations {
    private static final Pattern COUNT = Pattern.compile("(\\d+)\\h\\p{L}+\\.?");

    /** For a side of a comparison that has no quantity to take its unit from. */
    private static final List<AnyUnit> USUAL_UNITS = List.of(Unit.ONE, Unit.MM, Unit.CM2, Unit.MPA, Unit.KN, Unit.KN_M);

    private final Wording words;
    private final Typesetter symbols;
    private final Typesetter numbers;
    private final Set<String> noted = new HashSet<>();

    /** Those that the formulas set since the last notes rely on. */
    private final List<Box> identities = new ArrayList<>();

    Equations(Wording words) {
        this.words = words;
        var known = new HashMap<String, String>();
        this.symbols = Typesetter.inSymbols(key -> known.computeIfAbsent(key, words::symbol), words.language());
        this.numbers = Typesetter.inNumbers(words.language());
    }

    Box step(Line.Step step) {
        if (Typesetter.bare(step.formula()) instanceof Equation equation) {
            return Box.join(
                    "; ",
                    List.of(
                            symbols.equation(equation),
                            numbers.equation(equation),
                            chain(
                                    symbols.set(step.quantity()),
                                    symbols.set(equation.unknown()),
                                    numbers.quantity(
                                            step.result(), step.quantity().anyUnit()))));
        }
        return worked(
                Optional.of(symbols.set(step.quantity())),
                step.formula(),
                step.result(),
                step.quantity().anyUnit());
    }

    Box symbols(Expr formula) {
        return symbols.set(formula);
    }

    /** As in W = b·h²/6 ≥ M/R = …, or b, h ≥ … for several properties. */
    Box requirement(List<Expr> properties, Optional<Expr> inChoices, Expr least) {
        Expr property = properties.get(0);
        Box named = Box.join(", ", properties.stream().map(symbols::set).toList());
        AnyUnit unit =
                property instanceof Expr.Quantity quantity ? quantity.anyUnit() : Units.usual(property.dimension());
        return Box.join(" ≥ ", List.of(chain(named, inChoices.map(symbols::set).orElse(named)), side(least, unit)));
    }

    /** A step that runs on into the check of its result. */
    Box checked(Line.Step step, Condition condition) {
        return Box.join(
                sign(condition),
                List.of(step(step), side(condition.right(), step.quantity().anyUnit())));
    }

    /** A comparison without its substitutions. */
    Box brief(Condition condition) {
        AnyUnit unit = unit(condition);
        return Box.join(
                sign(condition),
                Stream.of(condition.left(), condition.right())
                        .map(side -> side instanceof Expr.Literal
                                ? numbers.quantity(side.valueIn(unit), unit)
                                : chain(symbols.set(side), numbers.quantity(side.valueIn(unit), unit)))
                        .toList());
    }

    /** With the sign that is true. */
    Box comparison(Condition condition) {
        AnyUnit unit = unit(condition);
        return Box.join(sign(condition), List.of(side(condition.left(), unit), side(condition.right(), unit)));
    }

    private static String sign(Condition condition) {
        return switch (condition.holds()
                ? condition.relation()
                : condition.relation().opposite()) {
            case AT_MOST -> " ≤ ";
            case BELOW -> " < ";
            case AT_LEAST -> " ≥ ";
            case ABOVE -> " > ";
        };
    }

    /** Where each table value was read and how the units go, unless an earlier note has said so. */
    List<Box> notes(Expr... formulas) {
        var parts = new ArrayList<Expr>();
        for (Expr formula : formulas) {
            addPrintedParts(formula, parts);
        }
        var notes = new LinkedHashSet<Box>();
        units(parts).ifPresent(notes::add);
        for (Expr part : parts) {
            if (part instanceof Expr.Cited cited) {
                Box reading = chain(symbols.set(cited), numbers.set(cited.reading()), numbers.set(cited));
                notes.add(Box.join(
                        " ",
                        List.of(
                                reading,
                                Box.of("("
                                        + words.glossary().cite(cited.source()).in(words.language()) + ")"))));
            }
        }
        notes.addAll(identities);
        identities.clear();
        return notes.stream().filter(note -> noted.add(note.text())).toList();
    }

    /** A step that only reads a table has said the value already, and needs just its source. */
    List<Box> notes(Line.Step step) {
        List<Box> notes = notes(step.formula());
        if (Typesetter.bare(step.formula()) instanceof Expr.Cited cited
                && !cited.source().interpolated()
                && !notes.isEmpty()) {
            return List.of(Box.of("(" + words.glossary().cite(cited.source()).in(words.language()) + ")"));
        }
        return notes;
    }

    private Optional<Box> units(List<Expr> parts) {
        var arguments = new LinkedHashMap<AnyUnit, Set<String>>();
        var clauses = new LinkedHashSet<String>();
        for (Expr part : parts) {
            if (part instanceof Expr.InUnit bare
                    && !(bare.operand() instanceof Expr.Literal)
                    && bare.anyUnit() != Unit.ONE) {
                Box symbol = symbols.set(bare.operand());
                arguments
                        .computeIfAbsent(bare.anyUnit(), unit -> new LinkedHashSet<>())
                        .add(symbol instanceof Box.Word word ? word.markup() : symbol.text());
            }
        }
        arguments.forEach((unit, names) -> clauses.add(words.tell("in-unit", names, unit.symbol())));
        for (Expr part : parts) {
            if (part instanceof Expr.AsUnit result) {
                clauses.add(words.tell("as-unit", result.anyUnit().symbol()));
            }
        }
        return clauses.isEmpty() ? Optional.empty() : Optional.of(Box.of("(" + String.join("; ", clauses) + ")"));
    }

    private static void addPrintedParts(Expr formula, List<Expr> parts) {
        if (formula instanceof Conditional fork) {
            addPrintedParts(fork.taken(), parts);
            return;
        }
        parts.add(formula);
        if (!(formula instanceof Expr.Cited)) {
            for (Expr operand : formula.operands()) {
                addPrintedParts(operand, parts);
            }
        }
    }

    private Box side(Expr formula, AnyUnit unit) {
        return Typesetter.bare(formula) instanceof Expr.Quantity
                ? chain(symbols.set(formula), numbers.quantity(formula.valueIn(unit), unit))
                : worked(Optional.empty(), formula, formula.valueIn(unit), unit);
    }

    private Box worked(Optional<Box> name, Expr formula, double result, AnyUnit unit) {
        Box inSymbols = symbols.set(formula);
        Box inNumbers = numbers.set(formula);
        var forms = new ArrayList<>(name.stream().toList());
        forms.add(inSymbols);
        Optional<Conversion> conversion = Typesetter.bare(formula) instanceof Expr.Quantity
                ? Optional.empty()
                : Conversion.of(formula, unit, words.numerals());
        forms.addAll(conversion.map(one -> one.forms(inNumbers, result)).orElse(List.of(inNumbers)));
        conversion.ifPresent(one -> one.identities().forEach(identities::add));
        forms.add(numbers.quantity(result, unit));
        return chain(forms.toArray(Box[]::new));
    }

    private static AnyUnit unit(Condition condition) {
        List<Expr> sides = List.of(Typesetter.bare(condition.right()), Typesetter.bare(condition.left()));
        Stream<AnyUnit> own = sides.stream().flatMap(Equations::unitOf);
        Stream<AnyUnit> inner = sides.stream()
                .flatMap(Expr::parts)
                .flatMap(Equations::unitOf)
                .filter(unit -> !unit.dimension().equals(Dimension.NONE));
        return Stream.of(own, inner, USUAL_UNITS.stream(), Stream.<AnyUnit>of(Unit.values()))
                .flatMap(units -> units)
                .filter(unit -> unit.dimension().equals(condition.left().dimension()))
                .findFirst()
                .orElseGet(() -> Units.usual(condition.left().dimension()));
    }

    private static Stream<AnyUnit> unitOf(Expr formula) {
        return formula instanceof Expr.Quantity quantity ? Stream.of(quantity.anyUnit()) : Stream.empty();
    }

    /** Leaves out a form that only repeats an earlier one, and a bare count before the same with its unit. */
    private static Box chain(Box... forms) {
        var seen = new HashSet<String>();
        Matcher count = COUNT.matcher(forms[forms.length - 1].text());
        if (count.matches()) {
            seen.add(count.group(1));
        }
        return Box.join(
                " = ", Stream.of(forms).filter(form -> seen.add(form.text())).toList());
    }
}
