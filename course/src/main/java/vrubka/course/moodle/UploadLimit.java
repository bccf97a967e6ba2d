package vrubka.course.moodle;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.course.io.Decimals;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/**
 * The largest file that a site takes. A megabyte is a million bytes here and 1 048 576 in Moodle, and the difference is
 * room for the rest of the upload.
 */
public record UploadLimit(long bytes) implements Text {
    private static final int MEGABYTE = 1_000_000;
    private static final int LEAST = 100_000;
    private static final Pattern SIZE = Pattern.compile("(.*?)\\h*(?:([kкmмgг])(?:i?b|б|байт)?)?");

    /** That of PHP as it is installed. */
    public static final UploadLimit STOCK = new UploadLimit(2 * MEGABYTE);

    public static final UploadLimit NONE = new UploadLimit(Long.MAX_VALUE);

    /**
     * From megabytes, or a size as Moodle shows it: «8», «1,5 МБ», «500KB». Zero is no limit.
     *
     * @throws InputException if it is no size, or too small for a question
     */
    public static UploadLimit parse(String typed) {
        Matcher size = SIZE.matcher(typed.strip().toLowerCase(Locale.ROOT));
        double bytes = !size.matches()
                ? -1
                : Decimals.parse(size.group(1)).orElse(-1.0)
                        * switch (String.valueOf(size.group(2))) {
                            case "k", "к" -> 1e3;
                            case "g", "г" -> 1e9;
                            default -> MEGABYTE;
                        };
        // Nobody means terabytes: a number so large was meant as bytes or kilobytes.
        if (bytes != 0 && (bytes < LEAST || bytes >= 1e11)) {
            throw new InputException(Exporting.MESSAGES.message("limit.unreadable", typed));
        }
        return bytes == 0 ? NONE : new UploadLimit(Math.round(bytes));
    }

    @Override
    public String in(Language language) {
        return Exporting.MESSAGES
                .message("megabytes", Numbers.round((double) bytes / MEGABYTE, 4))
                .in(language);
    }
}
