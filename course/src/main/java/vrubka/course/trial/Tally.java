package vrubka.course.trial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Counts causes. Two that differ only in their decimal numbers are one, and the first stands for both. */
final class Tally {
    record Count(Text cause, int times) {}

    private final Map<String, Count> counts = new LinkedHashMap<>();

    void add(Text cause) {
        counts.merge(
                cause.in(Language.EN).replaceAll("(?<![\\p{L}_{\\d])(?<!line )[-−]?\\d[\\d.]*", "#"),
                new Count(cause, 1),
                (first, more) -> new Count(first.cause, first.times + 1));
    }

    /** The commonest first. */
    List<Count> counts() {
        return counts.values().stream()
                .sorted(Comparator.comparingInt(Count::times).reversed())
                .toList();
    }
}
