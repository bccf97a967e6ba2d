package vrubka.templates.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a message on one level. Messages mark the levels as {@code R_{c}^{A}}. */
public record Run(String text, Level level) {
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");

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
        Matcher script = SCRIPT.matcher(markup);
        int done = 0;
        while (script.find()) {
            runs.add(new Run(markup.substring(done, script.start()), Level.BASE));
            runs.add(new Run(script.group(2), script.group(1).equals("_") ? Level.SUB : Level.SUPER));
            done = script.end();
        }
        runs.add(new Run(markup.substring(done), Level.BASE));
        runs.removeIf(run -> run.text.isEmpty());
        return runs;
    }

    /** As engineers type it: R_c^A. */
    public static String plain(String markup) {
        return markup.indexOf('{') < 0 ? markup : SCRIPT.matcher(markup).replaceAll("$1$2");
    }
}
