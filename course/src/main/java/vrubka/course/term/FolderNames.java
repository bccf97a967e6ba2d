package vrubka.course.term;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.roster.Spellings;
import vrubka.solver.text.InputException;

/** The names of a course's sub-folders. */
final class FolderNames {
    private static final int LONGEST = 40;
    private static final Pattern RESERVED_ON_WINDOWS = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

    /** A transaction takes these for files that it may replace. */
    private static final Pattern OWN =
            Pattern.compile("(?i)students|teacher|feedback|\\..*|.*\\.(xlsx|csv|html|pdf|json|sqlite)");

    private FolderNames() {}

    static boolean staysInside(String name) {
        return !name.isBlank() && !name.startsWith(".") && name.chars().noneMatch(c -> c == '/' || c == '\\' || c == 0);
    }

    static void requireUsable(String name) {
        if (!isUsable(name)) {
            throw new InputException(Course.MESSAGES.message("bad-name", name));
        }
    }

    /** Whether an assignment may be called so. */
    static boolean isUsable(String name) {
        return staysInside(name) && !OWN.matcher(name).matches();
    }

    static String stem(String title) {
        String latin = String.join("-", Spellings.latinWords(title));
        return latin.substring(0, Math.min(latin.length(), LONGEST)).replaceFirst("-$", "");
    }

    /** In ASCII, safe on Windows, and unlike anything in the folder or the course, letter case aside. */
    static String fresh(String title, Course course, CourseFolder folder) {
        String stem = stem(title);
        if (stem.isEmpty() || RESERVED_ON_WINDOWS.matcher(stem).matches() || !isUsable(stem)) {
            stem = stem.isEmpty() ? "work" : "work-" + stem;
        }
        Set<String> taken = Stream.concat(
                        folder.children().stream(),
                        course.assignments().stream().map(CourseAssignment::folder))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        String name = stem;
        for (int n = 2; taken.contains(name); n++) {
            name = stem + "-" + n;
        }
        return name;
    }
}
