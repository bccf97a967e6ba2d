package vrubka.solver.expr;

/** A function of one quantity. StrictMath keeps a seed's variants the same on every machine. */
public enum MathFunction {
    SQRT,
    SIN,
    COS,
    TAN,
    ATAN,
    ABS,
    CEIL,
    FLOOR;

    /** Keeps 3.0000000000000004 from being rounded up to 4. */
    private static final double NOISE = 1e-9;

    public boolean takesAngle() {
        return this == SIN || this == COS || this == TAN;
    }

    double apply(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ATAN -> StrictMath.atan(x);
            case ABS -> Math.abs(x);
            case CEIL -> Math.ceil(x - NOISE);
            case FLOOR -> Math.floor(x + NOISE);
        };
    }

    Dimension apply(Dimension argument) {
        Dimension angle = Unit.DEG.dimension();
        return switch (this) {
            case SQRT -> argument.root();
            case SIN, COS, TAN -> argument.matching(angle).pow(0);
            case ATAN -> argument.matching(Dimension.NONE).times(angle);
            case ABS -> argument;
            case CEIL, FLOOR -> argument.matching(Dimension.NONE);
        };
    }
}
