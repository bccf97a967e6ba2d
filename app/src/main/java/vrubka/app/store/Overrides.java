package vrubka.app.store;

import java.util.Map;
import java.util.TreeMap;
import vrubka.app.gradebook.ScoreOverride;
import vrubka.app.io.Json;

/** The teacher's own scores by student id. They are in a file of their own, which issuing and grading only read. */
public record Overrides(AssignmentFolder folder) {
    private static final String FILE = "overrides.json";

    record Score(Double score, String comment) {}

    record Stored(int format, Map<String, Score> overrides) {}

    public Map<String, ScoreOverride> read() {
        var overrides = new TreeMap<String, ScoreOverride>();
        if (!folder.has(FILE)) {
            return overrides;
        }
        return StoredJson.read(folder.root().resolve(FILE), Stored.class, stored -> {
            stored.overrides().forEach((id, own) -> overrides.put(id, new ScoreOverride(own.score(), own.comment())));
            return overrides;
        });
    }

    public void write(Map<String, ScoreOverride> overrides, Transaction transaction) {
        var scores = new TreeMap<String, Score>();
        overrides.forEach((id, own) -> scores.put(id, new Score(own.score(), own.comment())));
        transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, scores)));
    }
}
