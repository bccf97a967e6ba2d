package vrubka.solver.norms;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.solver.text.Resources;
import vrubka.solver.text.Words;

/**
 * An edition of the norm tables: the files {@code /vrubka/norms/<edition>/<table>.tsv}. An edition holds only the
 * tables in which it differs from the course.
 */
public enum Norms {
    /** The tables that the course prints, after СП 64.13330.2017 as first published. */
    COURSE,
    /** СП 64.13330.2017 with amendments 1 to 4, as read from unofficial copies. */
    SP64_2023;

    @SuppressWarnings("ImmutableEnumChecker") // A cache of files that never change.
    private final Map<String, NormTable> loaded = new ConcurrentHashMap<>();

    public NormTable table(String id) {
        NormTable table = loaded.get(id);
        return table != null ? table : loaded.computeIfAbsent(id, this::load);
    }

    private NormTable load(String id) {
        String text =
                file(id).or(() -> COURSE.file(id)).orElseThrow(() -> new IllegalStateException("No norm table " + id));
        return NormTable.parse(id, text);
    }

    private Optional<String> file(String id) {
        return Resources.text("norms/" + Words.of(this) + "/" + id + ".tsv");
    }
}
