package vrubka.app.inbox;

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
    private static final Pattern LITTER = Pattern.compile("(?i)__MACOSX|\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\._.*");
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
                .findFirst();
    }

    boolean isLitter() {
        return parts.stream().anyMatch(LITTER.asMatchPredicate());
    }

    boolean isIssuedFile() {
        return ISSUED.contains(fileName());
    }
}
