package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import vrubka.exercises.source.Span;

/** Cuts a line into pieces, leaving whole what stands in brackets or quotes. */
final class LinePieces {
    private static final String OPENING_QUOTES = "\"«“„";
    private static final String CLOSING_QUOTES = "\"»”“";

    private LinePieces() {}

    /** The stripped pieces between separators, without the empty ones. */
    static List<Span> split(Span text, IntPredicate separator) {
        var pieces = new ArrayList<Span>();
        int start = 0;
        int depth = 0;
        int opened = 0;
        boolean quoted = false;
        for (int i = 0; i < text.text().length(); i++) {
            char letter = text.text().charAt(i);
            if (quoted) {
                quoted = CLOSING_QUOTES.indexOf(letter) < 0;
            } else if (OPENING_QUOTES.indexOf(letter) >= 0) {
                quoted = true;
                opened = i;
            } else if (letter == '(' || letter == '[') {
                opened = depth++ == 0 ? i : opened;
            } else if (letter == ')' || letter == ']') {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && separator.test(letter)) {
                pieces.add(text.sub(start, i).strip());
                start = i + 1;
            }
        }
        if (quoted || depth > 0) {
            throw Clause.typo(text.from(opened), quoted ? "open-quote" : "open-bracket");
        }
        pieces.add(text.from(start).strip());
        pieces.removeIf(Span::isEmpty);
        return pieces;
    }

    static boolean isQuoted(Span token) {
        String text = token.text();
        return text.length() >= 2
                && OPENING_QUOTES.indexOf(text.charAt(0)) >= 0
                && CLOSING_QUOTES.indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    static Span inside(Span token) {
        return token.sub(1, token.text().length() - 1).strip();
    }

    /** Whether one pair of round brackets holds all of it. */
    static boolean isBracketed(Span text) {
        int depth = 0;
        for (int i = 0; i < text.text().length(); i++) {
            depth += text.text().charAt(i) == '(' ? 1 : text.text().charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i > 0 && i == text.text().length() - 1;
            }
        }
        return false;
    }

    /** What {@code (a; b)} lists. Without the brackets, spaces or × part the items. */
    static List<Span> arguments(Span text) {
        if (isBracketed(text)) {
            return split(inside(text), letter -> letter == ';');
        }
        return split(text, letter -> Character.isWhitespace(letter) || letter == '×');
    }
}
