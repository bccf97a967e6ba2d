package vrubka.course.inbox;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the files that one student has sent in order, from the oldest to the newest. */
final class Versions {
    /** Files that are packed or copied together get times this close, in any order. */
    private static final Duration TOGETHER = Duration.ofSeconds(5);

    private Versions() {}

    /** A doubtful file gives way to any sure one, and is then added to the problems. */
    static List<HandIn> inOrder(List<HandIn> sent, List<Problem> problems) {
        boolean sureWork = sent.stream().anyMatch(file -> !file.doubtful());
        var files = new ArrayList<HandIn>();
        for (HandIn file : sent) {
            if (sureWork && file.doubtful()) {
                problems.add(file.displaced());
            } else {
                files.add(file);
            }
        }
        return files.size() == 1
                ? files
                : files.stream().collect(Collectors.groupingBy(file -> FileNames.stem(file.origin()))).values().stream()
                        .flatMap(copies -> datedAlike(copies).stream())
                        .sorted(Comparator.comparing(HandIn::modified)
                                .thenComparing(HandIn::origin, FileNames.ORDER)
                                .thenComparing(HandIn::origin))
                        .toList();
    }

    /** Copies of one file whose times tell nothing get the same time, and so go by their names. */
    private static List<HandIn> datedAlike(List<HandIn> copies) {
        var dated = new ArrayList<HandIn>();
        Instant latest = Instant.MAX;
        for (HandIn copy : copies.stream()
                .sorted(Comparator.comparing(HandIn::modified).reversed())
                .toList()) {
            boolean together = !copy.modified().plus(TOGETHER).isBefore(latest)
                    && !name(copy).equals(name(dated.get(dated.size() - 1)));
            latest = together ? latest : copy.modified();
            dated.add(copy.dated(latest));
        }
        return dated;
    }

    private static String name(HandIn file) {
        return FileNames.withoutFolders(file.origin());
    }
}
