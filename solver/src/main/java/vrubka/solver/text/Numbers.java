package vrubka.solver.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds and prints numbers the same way in every locale. */
public final class Numbers {
    /** Enough figures for any datum, and few enough to drop the noise of binary arithmetic. */
    private static final int EXACT_FIGURES = 10;

    private Numbers() {}

    public static double round(double value, int figures) {
        if (isShortWhole(value, figures)) {
            return (double) (long) value;
        }
        return Double.isFinite(value) ? decimal(value, figures).doubleValue() : value;
    }

    /** The value without the noise of binary arithmetic: 0.3 for 0.1 + 0.2. */
    public static double tidy(double value) {
        return round(value, EXACT_FIGURES);
    }

    /** A datum, with every figure that it has. */
    public static String exact(double value, Language language) {
        return print(value, EXACT_FIGURES, language);
    }

    /** At most so many significant figures, with no exponent and no trailing zeros. */
    public static String print(double value, int figures, Language language) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        if (isShortWhole(value, figures)) {
            return Long.toString((long) value);
        }
        String plain = decimal(value, figures).stripTrailingZeros().toPlainString();
        return language == Language.RU ? plain.replace('.', ',') : plain;
    }

    /** Most numbers are such, and need no rounding. */
    private static boolean isShortWhole(double value, int figures) {
        return value == Math.rint(value) && Math.abs(value) < Math.pow(10, Math.min(figures, EXACT_FIGURES));
    }

    private static BigDecimal decimal(double value, int figures) {
        // Not through Double.toString, whose digits differ between JDK releases.
        return new BigDecimal(value).round(new MathContext(14)).round(new MathContext(figures));
    }
}
