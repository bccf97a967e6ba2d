package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file was found.
 *
 * @param origin the path to show, which goes on inside a zip
 * @param parts the names on that path that may tell whose the file is, the file's own last
 */
record Place(String origin, List<String> parts) {
    private static final Pattern MOODLE = Pattern.compile("(.*?)_\\d+_assignsubmission_[a-z]+_?(.*)");
    private static final Pattern LITTER =
            Pattern.compile("(?i)__MACOSX|\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\._.*|~\\$.*|\\.~lock\\..*");
    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(xlsx|xlsm|xls|ods|csv|tsv)");

    /** What Moodle calls a student when the marking is anonymous. */
    private static final Pattern ANONYMOUS = Pattern.compile("(?iu)(.*-)?(участник|participant)[ _]?\\d*");

    /** Canvas marks late work in the file's name: {@code laptevanina_LATE_31_2077_answers.json}. */
    private static final Pattern LATE = Pattern.compile("(?is)[^_]+_late_\\d+_.*");

    private static final Set<String> ISSUED = Set.of("sheet.html", "sheet.pdf", "tasks.jsonl");

    Place inside(String path) {
        var longer = new ArrayList<>(parts);
        Stream.of(path.split("[/\\\\]", -1)).filter(part -> !part.isEmpty()).forEach(longer::add);
        return new Place(origin + "/" + path.replace('\\', '/'), longer);
    }

    /** Without the prefix that Moodle puts on it in a zip with no folders. */
    String fileName() {
        String last = parts.get(parts.size() - 1);
        Matcher moodle = MOODLE.matcher(last);
        return moodle.matches() ? moodle.group(2) : last;
    }

    /** The same for files that lie side by side. */
    String folder() {
        return origin.substring(0, Math.max(0, origin.length() - fileName().length()));
    }

    /** Who uploaded it, in Moodle's words. The outermost name counts, since students choose the inner ones. */
    Optional<String> moodleName() {
        return parts.stream()
                .map(MOODLE::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .findFirst()
                .filter(ANONYMOUS.asMatchPredicate().negate());
    }

    /** The parts, with Moodle's prefix on a name as a folder of its own. */
    List<String> unfolded() {
        var unfolded = new ArrayList<String>();
        for (String part : parts) {
            Matcher moodle = MOODLE.matcher(part);
            if (moodle.matches() && !moodle.group(2).isEmpty()) {
                unfolded.add(part.substring(0, moodle.start(2)));
                unfolded.add(moodle.group(2));
            } else {
                unfolded.add(part);
            }
        }
        return unfolded;
    }

    boolean isMarkedLate() {
        return parts.stream().anyMatch(LATE.asMatchPredicate());
    }

    boolean isTable() {
        return TABLE.matcher(fileName()).matches();
    }

    boolean isLitter() {
        return parts.stream().anyMatch(LITTER.asMatchPredicate());
    }

    boolean isIssuedFile() {
        return ISSUED.contains(fileName());
    }
}
