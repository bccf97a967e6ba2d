package vrubka.templates.solution;

import static vrubka.solver.expr.Formulas.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Dimension;
import vrubka.solver.expr.Equation;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Interpolation;
import vrubka.solver.expr.Unit;
import vrubka.solver.units.Units;
import vrubka.templates.typeset.Box;
import vrubka.templates.typeset.Numerals;
import vrubka.templates.typeset.Typesetter;

/** Puts a substitution into units that agree, so that a calculator gives its result from the numbers as printed. */
record Conversion(Basis basis, List<Expr.Quantity> quantities, AnyUnit result, Numerals numerals) {
    /** A unit of force and one of length. Of those that need equally few conversions, the earlier is taken. */
    enum Basis {
        KN_CM("kN", "cm"),
        N_MM("N", "mm"),
        KN_M("kN", "m"),
        SI("N", "m"),
        KGF_CM("kgf", "cm"),
        KGF_M("kgf", "m"),
        TF_M("tf", "m");

        private final String force;
        private final String length;

        @SuppressWarnings("ImmutableEnumChecker") // A cache of the few dimensions that can be spelt.
        private final Map<Dimension, AnyUnit> units = new ConcurrentHashMap<>();

        Basis(String force, String length) {
            this.force = force;
            this.length = length;
        }

        AnyUnit unit(Dimension dimension) {
            return units.computeIfAbsent(dimension, this::find);
        }

        private AnyUnit find(Dimension dimension) {
            Optional<AnyUnit> named = this != SI
                    ? Optional.empty()
                    : Stream.of("Pa", "W", "kg", "kg/m", "kg/m3", "Pa*s")
                            .map(Units::parse)
                            .filter(unit -> unit.dimension().fits(dimension))
                            .findFirst();
            return named.orElseGet(() -> Units.parse(code(dimension)));
        }

        private String code(Dimension dimension) {
            List<String> names = List.of(force, length, "s", "K");
            int[] powers = {dimension.force(), dimension.length(), dimension.time(), dimension.temperature()};
            var above = new ArrayList<String>();
            var below = new ArrayList<String>();
            for (int i = 0; i < powers.length; i++) {
                if (powers[i] != 0) {
                    int power = Math.abs(powers[i]);
                    (powers[i] > 0 ? above : below).add(names.get(i) + (power == 1 ? "" : "^" + power));
                }
            }
            return (above.isEmpty() ? "1" : String.join("*", above))
                    + (below.isEmpty() ? "" : "/(" + String.join("*", below) + ")");
        }
    }

    /** Empty where the units agree already, and for a formula that has rules of its own for them. */
    static Optional<Conversion> of(Expr formula, AnyUnit result, Numerals numerals) {
        var quantities = new ArrayList<Expr.Quantity>();
        if (!collect(formula, quantities) || !spellable(result)) {
            return Optional.empty();
        }
        double wanted = result.dimension().isNumber() ? formula.value() : result.fromBase(formula.value());
        // That kN/(m·MPa) happens to be mm is nothing to rely on.
        boolean mixed = quantities.stream().anyMatch(one -> one.anyUnit() == Unit.MPA)
                && quantities.stream().anyMatch(one -> one.dimension().force() != 0 && one.anyUnit() != Unit.MPA);
        if (!Double.isFinite(wanted) || (!mixed && same(withoutUnits(formula).value(), wanted))) {
            return Optional.empty();
        }
        boolean mechanics = quantities.stream()
                .map(Expr::dimension)
                .allMatch(dimension -> dimension.time() == 0 && dimension.temperature() == 0);
        if (!mechanics) {
            return Optional.of(new Conversion(Basis.SI, quantities, result, numerals));
        }
        return Stream.of(Basis.values())
                .map(basis -> new Conversion(basis, quantities, result, numerals))
                .filter(Conversion::customary)
                .min(Comparator.comparingLong(Conversion::effort));
    }

    /** The substitution in the new units, then its result in them unless that is the step's own unit. */
    List<Box> forms(Box substitution, double value) {
        var converted = new HashMap<String, String>();
        for (Expr.Quantity quantity : quantities) {
            if (changes(quantity.anyUnit())) {
                converted.put(
                        numerals.quantity(quantity.number(), quantity.anyUnit()),
                        written(quantity.number(), quantity.anyUnit()));
            }
        }
        Box agreed = replace(substitution, converted);
        return changes(result) ? List.of(agreed, Box.of(written(value, result))) : List.of(agreed);
    }

    /** Such as 1 MPa = 0.1 kN/cm², for the units whose names do not show how they convert. */
    Stream<Box> identities() {
        return units().filter(unit ->
                        unit.dimension().fits(Unit.MPA.dimension()) || (unit == Unit.KN_PER_M && basis == Basis.N_MM))
                .map(unit -> List.of(numerals.quantity(1, unit), written(1, unit)))
                .filter(sides -> !sides.get(0).equals(sides.get(1)))
                .map(sides -> Box.of(String.join(" = ", sides)));
    }

    /** The course takes a kilonewton with centimetres, nobody takes a megapascal with metres, and weights are for those who use them. */
    private boolean customary() {
        return switch (basis) {
            case N_MM -> units().noneMatch(unit -> unit == Unit.KN || unit == Unit.KN_M || unit == Unit.KPA);
            case KN_M, SI -> units().noneMatch(unit -> unit == Unit.MPA);
            case KN_CM -> true;
            case KGF_CM, KGF_M, TF_M -> units().anyMatch(unit -> unit.code().contains(basis.force));
        };
    }

    private Stream<AnyUnit> units() {
        return Stream.concat(quantities.stream().map(Expr.Quantity::anyUnit), Stream.of(result));
    }

    /** A converted result lengthens the line, so it counts for more. */
    private long effort() {
        return 2 * quantities.stream().filter(one -> changes(one.anyUnit())).count() + (changes(result) ? 3 : 0);
    }

    private boolean changes(AnyUnit unit) {
        return !unit.dimension().isNumber() && !same(factor(unit), 1);
    }

    private double factor(AnyUnit unit) {
        return basis.unit(unit.dimension()).fromBase(unit.toBase(1));
    }

    /** A long number keeps its figures and takes the factor as a power of ten, in which the conversion shows. */
    private String written(double number, AnyUnit unit) {
        double factor = factor(unit);
        double size = Math.abs(number * factor);
        int power = (int) Math.rint(Math.log10(factor));
        String figures = numerals.rounded(number);
        boolean plain = size == 0
                || (size >= 1e-3 && size < 1e5)
                || !same(factor, Math.pow(10, power))
                || figures.contains("·");
        return (plain ? numerals.rounded(number * factor) : figures + "·" + new Box.Raised(Box.of("10"), power).text())
                + numerals.suffix(basis.unit(unit.dimension()));
    }

    private static Box replace(Box box, Map<String, String> words) {
        if (box instanceof Box.Word word && words.containsKey(word.markup())) {
            String text = words.getOrDefault(word.markup(), "");
            boolean product = text.contains("·10") && word.binding() != Box.Binding.SUM;
            return new Box.Word(text, product ? Box.Binding.PRODUCT : word.binding());
        } else if (box instanceof Box.Row row) {
            return new Box.Row(
                    row.items().stream().map(item -> replace(item, words)).toList(), row.binding());
        } else if (box instanceof Box.Fraction fraction) {
            return new Box.Fraction(replace(fraction.numerator(), words), replace(fraction.denominator(), words));
        } else if (box instanceof Box.Root root) {
            return new Box.Root(replace(root.radicand(), words));
        } else if (box instanceof Box.Raised raised) {
            return new Box.Raised(replace(raised.base(), words), raised.exponent());
        } else if (box instanceof Box.Powered power) {
            return new Box.Powered(replace(power.base(), words), replace(power.exponent(), words));
        }
        return box instanceof Box.Fenced fenced ? new Box.Fenced(fenced.fence(), replace(fenced.inner(), words)) : box;
    }

    /** Gathers the printed quantities that have a dimension. False if the formula is to stay as it is. */
    private static boolean collect(Expr written, List<Expr.Quantity> found) {
        Expr formula = Typesetter.bare(written);
        if (formula instanceof Expr.Quantity quantity) {
            if (!quantity.dimension().isNumber()) {
                found.add(quantity);
            }
            return spellable(quantity.anyUnit());
        }
        if (formula instanceof Expr.AsUnit || formula instanceof Equation || formula instanceof Interpolation) {
            return false;
        }
        return formula instanceof Expr.InUnit || formula.operands().stream().allMatch(part -> collect(part, found));
    }

    private static boolean spellable(AnyUnit unit) {
        Dimension dimension = unit.dimension();
        return dimension.isNumber()
                || (dimension.denominator() == 1
                        && Stream.of(dimension.force(), dimension.length(), dimension.time(), dimension.temperature())
                                .allMatch(power -> Math.abs(power) <= 6));
    }

    private static Expr withoutUnits(Expr written) {
        Expr formula = Typesetter.bare(written);
        if (formula instanceof Expr.Quantity quantity) {
            return number(quantity.dimension().isNumber() ? quantity.value() : quantity.number());
        }
        return formula instanceof Expr.InUnit ? number(formula.value()) : formula.map(Conversion::withoutUnits);
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * Math.abs(other);
    }
}
