package vrubka.solver.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A text from a bundle. An argument may be a string, a number, another {@link Text} or a list of those. */
public record Message(Bundle bundle, String key, List<Object> arguments) implements Text {
    @Override
    public String in(Language language) {
        String pattern = bundle.pattern(key, language);
        if (arguments.isEmpty() || bundle.isOwn()) {
            return pattern;
        }
        var text = new StringBuilder();
        int done = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            if (isPlaceholder(pattern, open)) {
                text.append(pattern, done, open).append(print(arguments.get(pattern.charAt(open + 1) - '0'), language));
                done = open + 3;
            }
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    /** One digit in braces, unless it is a subscript or a superscript. */
    private static boolean isPlaceholder(String pattern, int open) {
        return pattern.startsWith("}", open + 2)
                && Glyphs.isDigit(pattern.charAt(open + 1))
                && !pattern.startsWith("_", open - 1)
                && !pattern.startsWith("^", open - 1);
    }

    private static String print(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Double number) {
            return Numbers.exact(number, language);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> print(item, language)).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }
}
