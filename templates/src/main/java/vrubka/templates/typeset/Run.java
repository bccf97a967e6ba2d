package vrubka.templates.typeset;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a message on one level. Messages mark the levels as {@code R_{c}^{A}}. */
public record Run(String text, Level level) {
    /** Where a run stands to the baseline. */
    public enum Level {
        BASE,
        SUB,
        SUPER
    }

    public static List<Run> parse(String markup) {
        if (markup.indexOf('{') < 0) {
            return List.of(new Run(markup, Level.BASE));
        }
        var runs = new ArrayList<Run>();
        int done = 0;
        for (int open = markup.indexOf('{'); open >= 0; open = markup.indexOf('{', open + 1)) {
            int close = closing(markup, open);
            if (close >= 0) {
                runs.add(new Run(markup.substring(done, open - 1), Level.BASE));
                runs.add(new Run(
                        markup.substring(open + 1, close), markup.charAt(open - 1) == '_' ? Level.SUB : Level.SUPER));
                done = close + 1;
            }
        }
        runs.add(new Run(markup.substring(done), Level.BASE));
        runs.removeIf(run -> run.text.isEmpty());
        return runs;
    }

    /** As engineers type it: R_c^A. */
    public static String plain(String markup) {
        if (markup.indexOf('{') < 0) {
            return markup;
        }
        var plain = new StringBuilder(markup.length());
        int done = 0;
        for (int open = markup.indexOf('{'); open >= 0; open = markup.indexOf('{', open + 1)) {
            int close = closing(markup, open);
            if (close >= 0) {
                plain.append(markup, done, open).append(markup, open + 1, close);
                done = close + 1;
            }
        }
        return plain.append(markup, done, markup.length()).toString();
    }

    /** Where the script that this brace opens ends, or −1 if it opens none. A script holds no braces. */
    private static int closing(String markup, int open) {
        if (open == 0 || (markup.charAt(open - 1) != '_' && markup.charAt(open - 1) != '^')) {
            return -1;
        }
        for (int i = open + 1; i < markup.length() && markup.charAt(i) != '{'; i++) {
            if (markup.charAt(i) == '}') {
                return i;
            }
        }
        return -1;
    }
}
