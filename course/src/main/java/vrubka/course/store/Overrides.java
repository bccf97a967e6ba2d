package vrubka.course.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.io.Json;

/** The teacher's own scores and marks by student id. They are in a file of their own, which grading only reads. */
public record Overrides(AssignmentFolder folder) {
    private static final String FILE = "overrides.json";

    record OwnMark(Mark mark, String comment) {}

    record Part(Integer task, @Nullable String step, Double score, String comment) {}

    record Own(
            @Nullable Double score,
            @Nullable String comment,
            @Nullable OwnMark mark,
            @Nullable List<Part> parts) {
        static Own of(Rulings rulings) {
            List<Part> parts = rulings.parts().stream()
                    .map(part -> new Part(part.task(), part.step().orElse(null), part.score(), part.comment()))
                    .toList();
            return new Own(
                    rulings.total().map(ScoreOverride::score).orElse(null),
                    rulings.total().map(ScoreOverride::comment).orElse(null),
                    rulings.mark()
                            .map(own -> new OwnMark(own.mark(), own.comment()))
                            .orElse(null),
                    parts.isEmpty() ? null : parts);
        }

        Rulings rulings() {
            var all = new ArrayList<Ruling>();
            if (score != null) {
                all.add(new ScoreOverride(score, Objects.requireNonNull(comment)));
            }
            if (mark != null) {
                all.add(new MarkOverride(mark.mark(), mark.comment()));
            }
            for (Part part : Objects.requireNonNullElse(parts, List.<Part>of())) {
                all.add(new PartOverride(part.task(), Optional.ofNullable(part.step()), part.score(), part.comment()));
            }
            if (all.isEmpty()) {
                throw new IllegalArgumentException("no score");
            }
            return new Rulings(all);
        }
    }

    record Stored(int format, Map<String, Own> overrides) {}

    public Map<String, Rulings> read() {
        var overrides = new TreeMap<String, Rulings>();
        if (!folder.has(FILE)) {
            return overrides;
        }
        return StoredJson.read(folder.root().resolve(FILE), Stored.class, stored -> {
            stored.overrides().forEach((id, own) -> overrides.put(id, own.rulings()));
            return overrides;
        });
    }

    public void write(Map<String, Rulings> overrides, Transaction transaction) {
        var stored = new TreeMap<String, Own>();
        overrides.forEach((id, rulings) -> {
            if (!rulings.isEmpty()) {
                stored.put(id, Own.of(rulings));
            }
        });
        transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, stored)));
    }
}
