package vrubka.solver.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Rounds and prints numbers the same way in every locale. */
public final class Numbers {
    /** Enough figures for any datum, and few enough to drop the noise of binary arithmetic. */
    private static final int EXACT_FIGURES = 10;

    /** All that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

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
        return value == Math.rint(value) && Math.abs(value) < POWERS_OF_TEN[Math.min(figures, EXACT_FIGURES)];
    }

    private static BigDecimal decimal(double value, int figures) {
        // Not through Double.toString, whose digits differ between JDK releases.
        return denoised(value).round(new MathContext(figures));
    }

    /** To fourteen figures. Arithmetic in doubles gives them too, and far sooner, unless the next is nearly a five. */
    private static BigDecimal denoised(double value) {
        double scale = 13 - Math.floor(Math.log10(Math.abs(value)));
        if (scale >= 0 && scale < POWERS_OF_TEN.length) {
            double scaled = value * POWERS_OF_TEN[(int) scale];
            double whole = Math.rint(scaled);
            if (Math.abs(scaled) >= 1e13 && Math.abs(scaled) < 1e14 && Math.abs(scaled - whole) < 0.49) {
                return BigDecimal.valueOf((long) whole, (int) scale);
            }
        }
        return new BigDecimal(value).round(new MathContext(14));
    }
}
