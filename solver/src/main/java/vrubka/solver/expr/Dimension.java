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
        return new Dimension(force / 2, length / 2, angle / 2).pow(2).equals(this)
                ? new Dimension(force / 2, length / 2, angle / 2)
                : mismatch("a square");
    }

    /** This dimension, which the formula needs to be the other one. */
    public Dimension matching(Dimension other) {
        return equals(other) ? this : mismatch(other);
    }

    private Dimension mismatch(Object expected) {
        throw new IllegalStateException("A formula has " + this + " where it needs " + expected);
    }
}
