package vrubka.templates.typeset;

import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Numbers as a book prints them: a true minus, thin spaces between thousands, and the unit kept on the line. */
public record Numerals(Language language) {
    private static final int FIGURES = 4;
    private static final int DATUM_FIGURES = 10;
    private static final int LONGEST_UNSPACED = 4;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A result: four figures, or all of its whole part. An exact half, as in 1687.5, is not rounded away. */
    public String rounded(double value) {
        if (Math.abs(value) >= 1e7) {
            return rounded(value, FIGURES);
        }
        if (Numbers.round(value, FIGURES + 1) == Numbers.tidy(value)
                && Numbers.exact(value, language).endsWith("5")) {
            return exact(value);
        }
        return Math.abs(value) >= 1e4 ? exact(Math.rint(value)) : rounded(value, FIGURES);
    }

    public String rounded(double value, int figures) {
        double shown = Numbers.round(value, figures);
        if (!takesPowerOfTen(shown)) {
            return typeset(Numbers.print(value, figures, language));
        }
        int power = (int) Math.floor(Math.log10(Math.abs(shown)) + 1e-12);
        return typeset(Numbers.print(shown / Math.pow(10, power), figures, language)) + "·10" + raised(power);
    }

    /** A datum. */
    public String exact(double value) {
        return rounded(value, DATUM_FIGURES);
    }

    public String quantity(double value, Unit unit) {
        return quantity(value, (AnyUnit) unit);
    }

    public String quantity(double value, AnyUnit unit) {
        return rounded(value) + suffix(unit);
    }

    /** What follows a number in this unit. */
    public String suffix(Unit unit) {
        return suffix((AnyUnit) unit);
    }

    public String suffix(AnyUnit unit) {
        String symbol = unit.symbol().in(language);
        return symbol.isEmpty() || unit == Unit.DEG ? symbol : "\u00a0" + symbol;
    }

    static String raised(int power) {
        var digits = new StringBuilder();
        Integer.toString(power)
                .chars()
                .forEach(digit -> digits.append(digit == '-' ? '⁻' : RAISED.charAt(digit - '0')));
        return digits.toString();
    }

    /** Where the zeros would have to be counted: 2,06·10⁵, but 123 456. */
    private static boolean takesPowerOfTen(double value) {
        double size = Math.abs(value);
        return Double.isFinite(size)
                && size > 1e-300
                && (size < 1e-4
                        || size >= 1e10
                        || (size >= 1e5 && size == Numbers.round(size, size < 1e7 ? 3 : FIGURES)));
    }

    private static String typeset(String number) {
        int first = number.startsWith("-") ? 1 : 0;
        int whole = first;
        while (whole < number.length() && Character.isDigit(number.charAt(whole))) {
            whole++;
        }
        var text = new StringBuilder(number.replace('-', '−'));
        if (whole - first > LONGEST_UNSPACED) {
            for (int gap = whole - 3; gap > first; gap -= 3) {
                text.insert(gap, '\u202f');
            }
        }
        return text.toString();
    }
}
