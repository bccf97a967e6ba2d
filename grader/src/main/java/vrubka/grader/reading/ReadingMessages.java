package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.List;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** The messages of this package. */
final class ReadingMessages {
    private static final Bundle MESSAGES = new Bundle("reading");
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_WARNINGS = 20;

    private ReadingMessages() {}

    static Text that(String key, Object... arguments) {
        return MESSAGES.message(key, arguments);
    }

    static InputException refusal(String source, int offset, Text cause) {
        return new InputException(at(source, offset, cause));
    }

    /** The message after its line and column, which are counted only if it is shown. */
    static Text at(String source, int offset, Text message) {
        return language -> {
            int line = 1;
            int lineStart = 0;
            for (int i = 0; i < offset; i++) {
                char c = source.charAt(i);
                if (c == '\n' || (c == '\r' && !source.startsWith("\n", i + 1))) {
                    line++;
                    lineStart = i + 1;
                }
            }
            return that("place", line, offset - lineStart + 1, message).in(language);
        };
    }

    /** A user's text made fit to stand in a message: short, on one line, and with no control characters. */
    static String quote(String typed) {
        var shown = new StringBuilder();
        typed.codePoints()
                .limit(LONGEST_QUOTE)
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(shown::appendCodePoint);
        return typed.codePointCount(0, typed.length()) > LONGEST_QUOTE ? shown + "…" : shown.toString();
    }

    static Text unknownKey(String key, List<String> known) {
        return language -> KeySpelling.nearest(key, known)
                .map(near -> that("key.typo", quote(key), near))
                .orElseGet(() -> that("key.unknown", quote(key), known))
                .in(language);
    }

    /** The first warnings, and a count of the rest. */
    static List<Text> few(List<Text> warnings) {
        if (warnings.size() <= MOST_WARNINGS) {
            return List.copyOf(warnings);
        }
        var first = new ArrayList<>(warnings.subList(0, MOST_WARNINGS));
        first.add(that("more", warnings.size() - MOST_WARNINGS));
        return List.copyOf(first);
    }
}
