package vrubka.grader.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.Text;

/**
 * Respells what no JSON parser forgives: typographic quotes, odd spaces, and keys and values without quotes. It drops
 * comments on the way, and leaves the grammar to the parser.
 */
final class JsonMender {
    private static final String QUOTES = "\"'«»“”„‟‘’‚‹›″`";
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][-+]?\\d{1,9})?");
    private static final Pattern SPACED_FRACTION = Pattern.compile(",\\h\\d++(?![^,}\\r\\n:]{0,200}+:)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d, ?\\d");

    private final String source;
    private final StringBuilder mended = new StringBuilder();
    private final Deque<Character> open = new ArrayDeque<>();
    private final List<Text> warnings = new ArrayList<>();
    private int[] origins = new int[1024];
    private int at;

    /** The last bracket, comma or colon; a space after a key or a value. */
    private char last = ' ';

    JsonMender(String source) {
        this.source = source;
    }

    /** The first value of the text, respelled. */
    String mend() {
        do {
            skipBlanks();
            if (at < source.length()) {
                token(source.charAt(at));
            }
        } while (at < source.length() && !open.isEmpty());
        return mended.toString();
    }

    /** Moves past spaces and comments, and tells where in the source the next token starts. */
    int skipBlanks() {
        while (at < source.length()) {
            if (source.startsWith("/*", at)) {
                int end = source.indexOf("*/", at + 2);
                if (end < 0) {
                    throw ReadingMessages.refusal(source, at, ReadingMessages.that("json.comment"));
                }
                at = end + 2;
            } else if (startsComment(at)) {
                while (!endsLine(at)) {
                    at++;
                }
            } else if (Glyphs.isBlank(source.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** Where a character of the mended text stood in the source. */
    int origin(long offset) {
        return offset < mended.length() ? origins[(int) Math.max(0, offset)] : at;
    }

    List<Text> warnings() {
        return warnings;
    }

    private void token(char c) {
        if ("{}[],:".indexOf(c) >= 0) {
            punctuation(c);
            return;
        }
        boolean key = last != ':' && !open.isEmpty() && open.peek() == '{';
        if (isQuote(at)) {
            int end = closingQuote(key);
            write(quoted(source.substring(at + 1, end)));
            at = end + 1;
        } else {
            bare(key);
        }
        last = ' ';
    }

    private void punctuation(char c) {
        if (last == ':' && (c == ',' || c == '}')) {
            write("null");
        }
        if (c == '{' || c == '[') {
            open.push(c);
            if (open.size() > SubmissionReader.MAX_DEPTH) {
                throw ReadingMessages.refusal(
                        source, at, ReadingMessages.that("json.deep", SubmissionReader.MAX_DEPTH));
            }
        } else if (c == '}' || c == ']') {
            open.poll();
        }
        write(String.valueOf(c));
        last = c;
        at++;
    }

    /** A proper string is taken whole, whatever quotes it holds. Any other ends at the first quote that can end it. */
    private int closingQuote(boolean key) {
        boolean straight = source.charAt(at) == '"';
        int likely = -1;
        for (int i = at + 1; !endsLine(i); i++) {
            if (source.charAt(i) == '\\' && !endsLine(i + 1)) {
                i++;
            } else if (straight && source.charAt(i) == '"') {
                return likely < 0 || isFollowedBy(i, key ? ":" : ",}]") ? i : likely;
            } else if (likely < 0 && isQuote(i) && (key || isFollowedBy(i, ",}]:") || precedesString(i))) {
                likely = i;
                if (!straight || (key && source.startsWith(":", nextVisible(i + 1)))) {
                    break;
                }
            }
        }
        if (likely < 0) {
            throw ReadingMessages.refusal(source, at, ReadingMessages.that("json.quote"));
        }
        return likely;
    }

    private boolean isFollowedBy(int quote, String marks) {
        int next = nextVisible(quote + 1);
        return endsLine(next) || startsComment(next) || marks.indexOf(source.charAt(next)) >= 0;
    }

    private boolean precedesString(int quote) {
        int next = nextVisible(quote + 1);
        return next > quote + 1 && !endsLine(next) && isQuote(next);
    }

    private int nextVisible(int from) {
        int next = from;
        while (!endsLine(next) && Glyphs.isBlank(source.charAt(next))) {
            next++;
        }
        return next;
    }

    private void bare(boolean key) {
        int end = at + 1;
        while (!endsBare(end, key)) {
            end++;
        }
        String word = Glyphs.plain(source.substring(at, end));
        String lower = word.toLowerCase(Locale.ROOT);
        if (!key && source.startsWith(":", end)) {
            throw ReadingMessages.refusal(source, at, ReadingMessages.that("json.run-on", ReadingMessages.quote(word)));
        }
        if (!key
                && (NUMBER.matcher(word).matches()
                        || List.of("true", "false", "null").contains(lower))) {
            write(lower);
        } else if (!key && lower.equals("none")) {
            write("null");
        } else {
            if (!key && DECIMAL_COMMA.matcher(word).find()) {
                warnings.add(ReadingMessages.at(
                        source, at, ReadingMessages.that("json.decimal-comma", ReadingMessages.quote(word))));
            }
            write(quoted(word.replace("\\", "\\\\")));
        }
        at = end;
    }

    private boolean endsBare(int i, boolean key) {
        if (endsLine(i) || startsComment(i)) {
            return true;
        }
        char c = source.charAt(i);
        if (c == ',' || c == '\'' || c == '’') {
            boolean beforeDigit = !endsLine(i + 1) && (Glyphs.isDigit(source.charAt(i + 1)) || isSpacedFraction(i));
            boolean inList = !open.isEmpty() && open.peek() == '[';
            return key || inList || !beforeDigit || !Glyphs.isDigit(source.charAt(i - 1));
        }
        return "{}[]:".indexOf(c) >= 0 || isQuote(i);
    }

    /** «11, 88» is one number, unless the figures after the comma begin a key. */
    private boolean isSpacedFraction(int comma) {
        return SPACED_FRACTION.matcher(source).region(comma, source.length()).lookingAt();
    }

    private static String quoted(String content) {
        var string = new StringBuilder("\"");
        boolean escaped = false;
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            string.append(c == '"' && !escaped ? "\\\"" : String.valueOf(c));
            escaped = c == '\\' && !escaped;
        }
        return string.append('"').toString();
    }

    private boolean isQuote(int i) {
        return QUOTES.indexOf(source.charAt(i)) >= 0;
    }

    private boolean endsLine(int i) {
        return i >= source.length() || source.charAt(i) == '\n' || source.charAt(i) == '\r';
    }

    private boolean startsComment(int i) {
        return source.startsWith("#", i) || source.startsWith("//", i) || source.startsWith("/*", i);
    }

    /** The space keeps two values with no comma between them from running into one. */
    private void write(String token) {
        int from = mended.length();
        mended.append(token).append(' ');
        if (mended.length() > origins.length) {
            origins = Arrays.copyOf(origins, 2 * mended.length());
        }
        Arrays.fill(origins, from, mended.length(), at);
    }
}
