package vrubka.course.gradebook;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import vrubka.solver.text.Language;

/** Dates and times to the minute, in the form that Excel takes for a date in each language. */
public final class Times {
    private Times() {}

    public static String print(LocalDateTime time, Language language) {
        return DateTimeFormatter.ofPattern(pattern(language), Locale.ROOT).format(time);
    }

    /** In lower case it is a cell's format too. */
    static String pattern(Language language) {
        return language == Language.RU ? "dd.MM.yyyy HH:mm" : "yyyy-MM-dd HH:mm";
    }
}
