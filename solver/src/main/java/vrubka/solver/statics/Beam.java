package vrubka.solver.statics;

import java.util.List;
import java.util.stream.Stream;

/**
 * A straight beam of one stiffness, in any consistent units. Loads act downwards, and x runs from the left end:
 * {@code Beam.simple(6).uniform(2).force(2, 10).solve()}.
 */
public record Beam(double length, List<Support> supports, List<Double> hinges, List<Load> loads) {
    /** A point that cannot move; a clamped one cannot turn either. */
    public record Support(double x, boolean clamped) {}

    /** Something that bends the beam. */
    public sealed interface Load {}

    /** A point load. */
    public record Force(double x, double value) implements Load {}

    /** A point moment, positive clockwise. */
    public record Couple(double x, double value) implements Load {}

    /** A line load that changes in a straight line between its ends. */
    public record Spread(double from, double to, double start, double end) implements Load {
        double at(double x) {
            return start + (end - start) * (x - from) / (to - from);
        }
    }

    public Beam {
        supports = List.copyOf(supports);
        hinges = List.copyOf(hinges);
        loads = List.copyOf(loads);
    }

    /** With no supports yet. */
    public static Beam of(double length) {
        return new Beam(length, List.of(), List.of(), List.of());
    }

    public static Beam simple(double length) {
        return of(length).support(0).support(length);
    }

    /** Clamped at its left end. */
    public static Beam cantilever(double length) {
        return of(length).clamp(0);
    }

    public Beam support(double x) {
        return new Beam(length, with(supports, new Support(onBeam(x), false)), hinges, loads);
    }

    public Beam clamp(double x) {
        return new Beam(length, with(supports, new Support(onBeam(x), true)), hinges, loads);
    }

    public Beam hinge(double x) {
        return new Beam(length, supports, with(hinges, onBeam(x)), loads);
    }

    public Beam force(double x, double value) {
        return under(new Force(onBeam(x), value));
    }

    public Beam couple(double x, double value) {
        return under(new Couple(onBeam(x), value));
    }

    /** Over the whole length. */
    public Beam uniform(double value) {
        return spread(0, length, value, value);
    }

    public Beam spread(double from, double to, double start, double end) {
        return under(new Spread(onBeam(from), onBeam(to), start, end));
    }

    /**
     * The forces and the deflection along the beam.
     *
     * @throws IllegalArgumentException if the supports and hinges leave a mechanism
     */
    public BeamResponse solve() {
        return new StiffnessMethod(this).solve();
    }

    private Beam under(Load load) {
        return new Beam(length, supports, hinges, with(loads, load));
    }

    private double onBeam(double x) {
        if (!(x >= 0 && x <= length * (1 + 1e-9))) {
            throw new IllegalArgumentException(x + " is not on a beam of length " + length);
        }
        return Math.min(x, length);
    }

    private static <T> List<T> with(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
