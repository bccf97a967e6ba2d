package vrubka.solver.expr;

/** Functions and constants for writing formulas; meant for static import. */
public final class Formulas {
    public static final Expr PI = new Expr.Pi();

    private Formulas() {}

    public static Expr number(double value) {
        return Unit.ONE.of(value);
    }

    public static Expr sqrt(Expr x) {
        return new Expr.Call(MathFunction.SQRT, x);
    }

    public static Expr sin(Expr angle) {
        return new Expr.Call(MathFunction.SIN, angle);
    }

    public static Expr cos(Expr angle) {
        return new Expr.Call(MathFunction.COS, angle);
    }

    public static Expr tan(Expr angle) {
        return new Expr.Call(MathFunction.TAN, angle);
    }

    public static Expr atan(Expr ratio) {
        return new Expr.Call(MathFunction.ATAN, ratio);
    }

    public static Expr abs(Expr x) {
        return new Expr.Call(MathFunction.ABS, x);
    }

    public static Expr ceil(Expr x) {
        return new Expr.Call(MathFunction.CEIL, x);
    }

    public static Expr floor(Expr x) {
        return new Expr.Call(MathFunction.FLOOR, x);
    }

    public static Expr min(Expr first, Expr... others) {
        return fold(Operator.MIN, first, others);
    }

    public static Expr max(Expr first, Expr... others) {
        return fold(Operator.MAX, first, others);
    }

    private static Expr fold(Operator operator, Expr first, Expr... others) {
        Expr result = first;
        for (Expr other : others) {
            result = new Expr.Binary(operator, result, other);
        }
        return result;
    }
}
