package vrubka.grader.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.InputException;
import vrubka.solver.units.Units;

/**
 * A number as people write it, parted from what follows it.
 *
 * @param unit the rest of the text, which must be a unit or nothing
 */
record TypedNumber(double number, String unit) {
    private static final Pattern SIMPLE = Pattern.compile("-?\\d+([.,]\\d+)?");

    /** A symbol with its indices, but no formula: in «N/2 = 38» the number is not N. */
    private static final String SYMBOL = "\\p{L}[\\p{L}\\p{N}_^{}.,'′]*(?: [\\p{L}\\p{N}.]+)? ?(?=[=≈≃≅~])";

    private static final Pattern LEAD =
            Pattern.compile("(?:" + SYMBOL + ")?(?:[=≈≃≅~∼Øø⌀∅] ?){0,2}(?iu:(?:около|примерно|about) )?(?:[-+] ?)?");

    /** Decimals in threes, as a calculator shows them: «73,347 12». The last group is not a power's ten, nor «1/м». */
    private static final String GROUPED = "\\d{3}(?: \\d{3})* \\d{1,3}(?![\\d/]| ?\\^)";

    /** One comma or point is always decimal; they part thousands only where nothing else could be meant. */
    private static final Pattern DIGITS = Pattern.compile("(?<whole>[1-9]\\d{0,2}(?:[ '’ʼ`]\\d{3})+(?!\\d)"
            + "|[1-9]\\d{0,2}(?:(?:,\\d{3})+(?=\\.\\d)|(?:\\.\\d{3})+(?=,\\d))"
            + "|[1-9]\\d{0,2}(?:(?:,\\d{3}){2,}|(?:\\.\\d{3}){2,})(?![.,]?\\d)"
            + "|\\d+|(?=[.,]\\d))(?: ?[.,] ?(?<fraction>" + GROUPED + "|\\d+))?");

    private static final String POWER_OF_TEN = "10 ?\\^ ?(?:([-+]? ?\\d+)|\\( ?([-+]? ?\\d+) ?\\)|\\{([-+]?\\d+)})";
    private static final Pattern LONE_POWER = Pattern.compile(POWER_OF_TEN);
    private static final Pattern EXPONENT =
            Pattern.compile(" ?[eEеЕ] ?([-+]?\\d+)|(?: ?[*xXхХ] ?| )" + POWER_OF_TEN + "| ?[*xXхХ] ?10([-+]\\d+)");
    private static final Pattern MINUTES = Pattern.compile(" ?° ?([0-5]?\\d) ?['′’]");
    private static final Pattern UNIT_START = Pattern.compile("[\\p{L}%‰°]|(?:\\(|1? ?/) ?[\\p{L}°]");

    /**
     * From text that has been through {@link Glyphs#plain}.
     *
     * @throws InputException unless it is one finite number
     */
    static TypedNumber of(String plain) {
        if (SIMPLE.matcher(plain).matches()) {
            return new TypedNumber(Double.parseDouble(plain.replace(',', '.')), "");
        }
        String text = Glyphs.respelled(plain);
        Matcher scan = LEAD.matcher(text);
        boolean negative = scan.lookingAt() && scan.group().strip().endsWith("-");
        int at = scan.end();
        String digits = "1";
        String exponent = "0";
        boolean lonePower = next(scan, LONE_POWER, at);
        if (!lonePower) {
            if (!next(scan, DIGITS, at)) {
                throw new InputException(
                        ReadingMessages.that(text.matches(".*\\d.*") ? "number.several" : "number.none"));
            }
            String fraction = scan.group("fraction");
            digits = "0" + scan.group("whole").replaceAll("\\D", "")
                    + (fraction == null ? "" : "." + fraction.replace(" ", ""));
            at = scan.end();
        }
        if (lonePower || next(scan, EXPONENT, at)) {
            exponent = onlyGroup(scan).replace(" ", "");
            at = scan.end();
        }
        double size = Double.parseDouble(digits + "e" + exponent);
        if (size == 0 && digits.matches(".*[1-9].*")) {
            throw new InputException(ReadingMessages.that("number.range"));
        }
        String unit = text.substring(at).strip();
        if (size == Math.rint(size) && next(scan, MINUTES, at) && scan.end() == text.length()) {
            size += Integer.parseInt(scan.group(1)) / 60.0;
            unit = "°";
        }
        // «51/м» may be 51 per metre, or 5 with the unit 1/м.
        boolean runsIntoUnit = text.startsWith("1/", at - 1) && at > 1;
        if (runsIntoUnit || !(unit.isEmpty() || UNIT_START.matcher(unit).lookingAt())) {
            throw new InputException(ReadingMessages.that("number.several"));
        }
        return new TypedNumber(negative ? 0 - size : size, unit);
    }

    /**
     * The number in the unit of a step, which it is taken to have if it names none.
     *
     * @throws InputException if its own unit is unknown or measures something else
     */
    double in(AnyUnit wanted) {
        double converted = unit.isEmpty() ? number : Units.read(unit, wanted).convert(number);
        if (!Double.isFinite(converted)) {
            throw new InputException(ReadingMessages.that("number.range"));
        }
        return converted;
    }

    private static boolean next(Matcher scan, Pattern pattern, int from) {
        return scan.usePattern(pattern).region(from, scan.regionEnd()).lookingAt();
    }

    private static String onlyGroup(Matcher match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return match.group(group);
    }
}
