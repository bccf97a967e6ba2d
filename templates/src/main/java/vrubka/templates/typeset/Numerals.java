package vrubka.templates.typeset;

import vrubka.solver.expr.Unit;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Numbers as a book prints them: a true minus, thin spaces between thousands, and the unit kept on the line. */
public record Numerals(Language language) {
    private static final int FIGURES = 4;
    private static final int LONGEST_UNSPACED = 4;

    /** A result: four figures, or all of its whole part. An exact half, as in 1687.5, is not rounded away. */
    public String rounded(double value) {
        String exact = Numbers.exact(value, language);
        if (exact.endsWith("5") && Numbers.round(value, FIGURES + 1) == Numbers.tidy(value)) {
            return typeset(exact);
        }
        return Math.abs(value) >= 1e4 ? exact(Math.rint(value)) : rounded(value, FIGURES);
    }

    public String rounded(double value, int figures) {
        return typeset(Numbers.print(value, figures, language));
    }

    /** A datum. */
    public String exact(double value) {
        return typeset(Numbers.exact(value, language));
    }

    public String quantity(double value, Unit unit) {
        return rounded(value) + suffix(unit);
    }

    /** What follows a number in this unit. */
    public String suffix(Unit unit) {
        String symbol = unit.symbol().in(language);
        return symbol.isEmpty() || unit == Unit.DEG ? symbol : "\u00a0" + symbol;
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
