package vrubka.solver.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An immutable formula over quantities with units. The same tree gives the value, both printed forms, and the value
 * with a known mistake put in.
 */
public sealed interface Expr
        permits Expr.Quantity, Expr.Pi, Expr.Binary, Expr.Unary, RealPower, Sum, Conditional, Equation {
    /** The value in base units. */
    double value();

    /** The dimension; a formula that adds unlike quantities fails here. */
    Dimension dimension();

    /** The formulas that this one is made of. */
    default List<Expr> operands() {
        return List.of();
    }

    /** The same formula with each operand replaced. */
    default Expr map(UnaryOperator<Expr> replacement) {
        return this;
    }

    /** This formula and all its parts, outermost first. */
    default Stream<Expr> parts() {
        var parts = new ArrayList<Expr>();
        addParts(parts);
        return parts.stream();
    }

    private void addParts(List<Expr> parts) {
        parts.add(this);
        for (Expr operand : operands()) {
            operand.addParts(parts);
        }
    }

    default double valueIn(Unit unit) {
        return valueIn((AnyUnit) unit);
    }

    default double valueIn(AnyUnit unit) {
        dimension().matching(unit.dimension());
        return unit.fromBase(value());
    }

    default Expr plus(Expr other) {
        return new Binary(Operator.PLUS, this, other);
    }

    default Expr plus(double number) {
        return plus(Unit.ONE.of(number));
    }

    default Expr minus(Expr other) {
        return new Binary(Operator.MINUS, this, other);
    }

    default Expr minus(double number) {
        return minus(Unit.ONE.of(number));
    }

    default Expr times(Expr other) {
        return new Binary(Operator.TIMES, this, other);
    }

    /** The number goes first, as it is written: 2·h. */
    default Expr times(double number) {
        return Unit.ONE.of(number).times(this);
    }

    default Expr over(Expr other) {
        return new Binary(Operator.OVER, this, other);
    }

    default Expr over(double number) {
        return over(Unit.ONE.of(number));
    }

    default Expr pow(int exponent) {
        return new Power(this, exponent);
    }

    default Expr squared() {
        return pow(2);
    }

    /** The bare number in this unit, for the norm's empirical formulas: {@code d.in(CM)}. */
    default Expr in(Unit unit) {
        return new InUnit(this, unit);
    }

    default Expr in(AnyUnit unit) {
        return new InUnit(this, unit);
    }

    /** The result of an empirical formula, which comes out in this unit. */
    default Expr as(Unit unit) {
        return new AsUnit(this, unit);
    }

    default Expr as(AnyUnit unit) {
        return new AsUnit(this, unit);
    }

    /** This formula, in whose place a student who makes the mistake writes the other. */
    default Expr mistake(Mistake mistake, Expr wrong) {
        return new Trap(this, mistake, new OneForm(wrong));
    }

    /** As above, for a mistake with several forms. They are built only when an answer is diagnosed. */
    default Expr mistakes(Mistake mistake, Supplier<List<Expr>> wrong) {
        return new Trap(this, mistake, wrong);
    }

    /** This factor, which a student who makes the mistake leaves out. */
    default Expr leftOut(Mistake mistake) {
        return mistake(mistake, Unit.ONE.of(1));
    }

    default Condition atMost(Expr limit) {
        return new Condition(this, Condition.Relation.AT_MOST, limit);
    }

    default Condition atLeast(Expr limit) {
        return new Condition(this, Condition.Relation.AT_LEAST, limit);
    }

    default Condition below(Expr limit) {
        return new Condition(this, Condition.Relation.BELOW, limit);
    }

    default Condition above(Expr limit) {
        return new Condition(this, Condition.Relation.ABOVE, limit);
    }

    /**
     * A formula that is printed as one number with its unit. Each kind spells out {@link #value}: a shared default would
     * make two more interface calls in the design search's innermost loop.
     */
    sealed interface Quantity extends Expr permits Literal, Named, Cited, Unknown, Cell {
        /** See {@link AnyUnit#ofCourse}. */
        Unit unit();

        default AnyUnit anyUnit() {
            return unit();
        }

        /** The value in its own unit. */
        double number();

        @Override
        default Dimension dimension() {
            return anyUnit().dimension();
        }
    }

    /** A constant of the formula. */
    record Literal(double number, @Override AnyUnit anyUnit) implements Quantity {
        public Literal(double number, Unit unit) {
            this(number, (AnyUnit) unit);
        }

        @Override
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double value() {
            return anyUnit.toBase(number);
        }
    }

    /** A datum, a choice or an earlier step, printed as its symbol or as its number. */
    record Named(String key, double number, @Override AnyUnit anyUnit) implements Quantity {
        public Named(String key, double number, Unit unit) {
            this(key, number, (AnyUnit) unit);
        }

        @Override
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double value() {
            return anyUnit.toBase(number);
        }
    }

    /** A table value, printed as its symbol or as its number; {@code reading} is the cell or the interpolation. */
    record Cited(String key, Expr reading, @Override AnyUnit anyUnit, Source source) implements Quantity {
        public Cited(String key, Expr reading, Unit unit, Source source) {
            this(key, reading, (AnyUnit) unit, source);
        }

        @Override
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double number() {
            return anyUnit.fromBase(reading.value());
        }

        @Override
        public double value() {
            return anyUnit.toBase(number());
        }

        @Override
        public List<Expr> operands() {
            return List.of(reading);
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new Cited(key, replacement.apply(reading), anyUnit, source);
        }
    }

    /** The quantity that an {@link Equation} is solved for. It is always printed as its symbol. */
    record Unknown(String key, double number, @Override AnyUnit anyUnit) implements Quantity {
        @Override
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double value() {
            return anyUnit.toBase(number);
        }
    }

    /** The number π. */
    record Pi() implements Expr {
        @Override
        public double value() {
            return Math.PI;
        }

        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }
    }

    /** A sum, difference, product or quotient, or the lesser or greater of two. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public double value() {
            return operator.apply(left.value(), right.value());
        }

        @Override
        public Dimension dimension() {
            return operator.apply(left.dimension(), right.dimension());
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new Binary(operator, replacement.apply(left), replacement.apply(right));
        }
    }

    /** A formula with one operand. */
    sealed interface Unary extends Expr permits Power, Call, InUnit, AsUnit, Trap, Interpolation {
        Expr operand();

        @Override
        default List<Expr> operands() {
            return List.of(operand());
        }
    }

    /** A whole power. */
    record Power(Expr operand, int exponent) implements Unary {
        @Override
        public double value() {
            double base = operand.value();
            double power = 1;
            for (int i = 0; i < Math.abs(exponent); i++) {
                power *= base;
            }
            return exponent < 0 ? 1 / power : power;
        }

        @Override
        public Dimension dimension() {
            return operand.dimension().pow(exponent);
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new Power(replacement.apply(operand), exponent);
        }
    }

    /** A root, a trigonometric function, a logarithm, a modulus, a rounding or a change of sign. */
    record Call(MathFunction function, Expr operand) implements Unary {
        @Override
        public double value() {
            return function.apply(operand.value());
        }

        @Override
        public Dimension dimension() {
            if (function.takesAngle() && operand instanceof Literal bare && bare.anyUnit() == Unit.ONE) {
                throw new IllegalStateException("An angle needs its unit: " + this);
            }
            return function.apply(operand.dimension());
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new Call(function, replacement.apply(operand));
        }
    }

    /** See {@link Expr#in}. */
    record InUnit(Expr operand, AnyUnit anyUnit) implements Unary {
        public InUnit(Expr operand, Unit unit) {
            this(operand, (AnyUnit) unit);
        }

        /** See {@link AnyUnit#ofCourse}. */
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double value() {
            return anyUnit.fromBase(operand.value());
        }

        @Override
        public Dimension dimension() {
            operand.dimension().matching(anyUnit.dimension());
            return Dimension.NONE;
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new InUnit(replacement.apply(operand), anyUnit);
        }
    }

    /** See {@link Expr#as}. */
    record AsUnit(Expr operand, AnyUnit anyUnit) implements Unary {
        public AsUnit(Expr operand, Unit unit) {
            this(operand, (AnyUnit) unit);
        }

        /** See {@link AnyUnit#ofCourse}. */
        public Unit unit() {
            return anyUnit.ofCourse();
        }

        @Override
        public double value() {
            return anyUnit.toBase(operand.value());
        }

        @Override
        public Dimension dimension() {
            operand.dimension().matching(Dimension.NONE);
            return anyUnit.dimension();
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new AsUnit(replacement.apply(operand), anyUnit);
        }
    }

    /** The place of a known mistake. It is computed and printed as its operand, the right formula. */
    record Trap(Expr operand, Mistake mistake, Supplier<List<Expr>> wrong) implements Unary {
        @Override
        public double value() {
            return operand.value();
        }

        @Override
        public Dimension dimension() {
            return operand.dimension();
        }

        @Override
        public Expr map(UnaryOperator<Expr> replacement) {
            return new Trap(replacement.apply(operand), mistake, wrong);
        }
    }
}
