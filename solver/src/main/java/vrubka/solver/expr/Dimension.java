package vrubka.solver.expr;

/** The powers of force, length and angle in a quantity. */
public record Dimension(int force, int length, int angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0);

    public Dimension times(Dimension other) {
        return new Dimension(force + other.force, length + other.length, angle + other.angle);
    }

    public Dimension pow(int exponent) {
        return new Dimension(force * exponent, length * exponent, angle * exponent);
    }

    Dimension root() {
        var root = new Dimension(force / 2, length / 2, angle / 2);
        matching(root.pow(2));
        return root;
    }

    /** This dimension, which the formula needs to be the other one. */
    public Dimension matching(Dimension other) {
        // Spelled out: this runs for every formula of every design tried, and a record's equals is slow to warm up.
        return force == other.force && length == other.length && angle == other.angle ? this : mismatch(other);
    }

    private Dimension mismatch(Dimension expected) {
        throw new IllegalStateException("A formula has " + this + " where it needs " + expected);
    }
}
