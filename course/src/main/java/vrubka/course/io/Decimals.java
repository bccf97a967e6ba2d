package vrubka.course.io;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a plain number as people type it in data and settings: with a comma or a point, and any kind of minus. */
public final class Decimals {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d+|\\d{1,3}( \\d{3}){1,4})(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    private static final Pattern SPACE = Pattern.compile("\\h");

    private Decimals() {}

    public static Optional<Double> parse(String typed) {
        String text = SPACE.matcher(typed)
                .replaceAll(" ")
                .strip()
                .replace(',', '.')
                .replace('−', '-')
                .replace('–', '-');
        return NUMBER.matcher(text).matches()
                ? Optional.of(Double.parseDouble(text.replace(" ", ""))).filter(Double::isFinite)
                : Optional.empty();
    }
}
