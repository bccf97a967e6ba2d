package vrubka.grader.reading;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.Spelling;

/** Compares keys and task ids as a reader would, who cannot see which alphabet a letter came from. */
final class KeySpelling {
    private static final String GREEK = "αβγδεηθλμνξπρστφψω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "eta", "theta", "lambda", "mu", "nu", "xi", "pi", "rho",
            "sigma", "tau", "phi", "psi", "omega");
    private static final String GREEK_TWINS = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    private static final String LATIN_TWINS = "ABEZHIKMNOPTYXo";
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[ _-]+(?=\\d)");

    private KeySpelling() {}

    /** The name in Latin letters, without spaces, underscores, dashes and braces; letter case is kept. */
    static String shape(String name) {
        var shape = new StringBuilder();
        Normalizer.normalize(Glyphs.plain(name), Normalizer.Form.NFKC)
                .codePoints()
                .filter(c -> " _-{}".indexOf(c) < 0)
                .forEach(c -> shape.append(latin(c)));
        return shape.toString();
    }

    /** The shape in any letter case. */
    static String loose(String name) {
        return shape(name).toLowerCase(Locale.ROOT);
    }

    /** As {@link #loose}, but numbers stay apart: {@code 1.1-12} is not {@code 1.11-2}. */
    static String ofTask(String id) {
        return loose(BETWEEN_NUMBERS.matcher(Glyphs.plain(id)).replaceAll("/"));
    }

    /** The known name that is a typing slip or two away. */
    static Optional<String> nearest(String typed, Collection<String> known) {
        return Spelling.nearest(typed, known)
                .or(() -> Spelling.nearest(
                                loose(typed),
                                known.stream().map(KeySpelling::loose).toList())
                        .flatMap(near -> known.stream()
                                .filter(name -> loose(name).equals(near))
                                .findFirst()));
    }

    private static String latin(int c) {
        int twin = GREEK_TWINS.indexOf(c);
        if (twin >= 0) {
            return LATIN_TWINS.substring(twin, twin + 1);
        }
        int greek = GREEK.indexOf(Character.toLowerCase(c));
        return greek >= 0 ? GREEK_NAMES.get(greek) : Character.toString(Glyphs.latinTwin(c));
    }
}
