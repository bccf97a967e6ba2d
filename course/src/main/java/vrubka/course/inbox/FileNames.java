package vrubka.course.inbox;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the names that browsers and people give to later copies of a file: «answers (2).json», «answers_v10.json». */
final class FileNames {
    /** As people count: the tenth copy comes after the ninth, any copy after the file, and a draft first. */
    static final Comparator<String> ORDER =
            Comparator.comparing((String path) -> !isDraft(path)).thenComparing(FileNames::sortKey);

    private static final Pattern ENDING = Pattern.compile("(?i)(\\.(json|txt|docx|odt|md|html?)){1,2}$");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern COPY_MARKS = Pattern.compile("копия|copy|v(?=\\d)|[^\\p{L}]");
    private static final Pattern DRAFT = Pattern.compile("(?<!\\p{L})(черновик|draft|old|стар(ый|ые|ое|ая))(?!\\p{L})");
    private static final int DIGITS = 20;

    private FileNames() {}

    static String withoutFolders(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** What the names of all the copies share. */
    static String stem(String path) {
        return COPY_MARKS.matcher(bare(withoutFolders(path))).replaceAll("");
    }

    private static boolean isDraft(String path) {
        return DRAFT.matcher(bare(withoutFolders(path))).find();
    }

    private static String sortKey(String path) {
        return NUMBER.matcher(bare(path))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, DIGITS - number.group().length())) + number.group());
    }

    private static String bare(String path) {
        return ENDING.matcher(path).replaceFirst("").toLowerCase(Locale.ROOT);
    }
}
