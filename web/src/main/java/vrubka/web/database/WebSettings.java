package vrubka.web.database;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import vrubka.generator.Seeds;

/** The settings that only the server has. */
public final class WebSettings {
    private static final String DEADLINE = "deadline";
    private static final String ZONE = "zone";
    private static final String CHECKS = "checks";
    private static final String RELEASED = "released";
    private static final String RELEASED_UNTIMED = "released-untimed";
    private static final String DRAFTS_COUNT = "drafts-count";
    private static final String SECRET_HASH = "secret-sha256";
    private static final String PRACTICE_SEED = "practice-seed";

    private final Database database;
    private volatile Terms terms;
    private volatile Optional<Boolean> draftsCount;

    /** The zone holds until the teacher picks one. */
    public WebSettings(Database database, ZoneId zone) {
        this.database = database;
        this.terms = new Terms(
                get(DEADLINE).map(Instant::parse),
                get(ZONE).map(ZoneId::of).orElse(zone),
                get(CHECKS).map(Integer::valueOf),
                get(RELEASED).map(Boolean::valueOf).orElse(false));
        this.draftsCount = get(DRAFTS_COUNT).map(Boolean::valueOf);
        if (get(PRACTICE_SEED).isEmpty()) {
            put(Map.of(PRACTICE_SEED, Seeds.secret()));
        }
    }

    public Terms terms() {
        return terms;
    }

    public synchronized void setTerms(Terms changed) {
        put(Map.of(
                DEADLINE, changed.deadline().map(Instant::toString).orElse(""),
                ZONE, changed.zone().getId(),
                CHECKS, changed.checks().map(String::valueOf).orElse(""),
                RELEASED, String.valueOf(changed.released())));
        terms = changed;
    }

    /** Whether the zone of the terms is the teacher's choice, and not just the server's own. */
    public boolean isZoneChosen() {
        return get(ZONE).isPresent();
    }

    /** Whether the solutions were out under the first schema, which kept no time of a draft. */
    public boolean wasReleasedUntimed() {
        return get(RELEASED_UNTIMED).map(Boolean::valueOf).orElse(false);
    }

    /** Whether saved work counts when handing in closes. Empty leaves it to the assignment. */
    public Optional<Boolean> draftsCount() {
        return draftsCount;
    }

    public synchronized void setDraftsCount(boolean count) {
        put(Map.of(DRAFTS_COUNT, String.valueOf(count)));
        draftsCount = Optional.of(count);
    }

    public Optional<String> secretHash() {
        return get(SECRET_HASH);
    }

    public void setSecretHash(String hash) {
        put(Map.of(SECRET_HASH, hash));
    }

    /** Drawn at random, so practice tells nothing of the assignment's seed. */
    public String practiceSeed() {
        return get(PRACTICE_SEED).orElseThrow();
    }

    private Optional<String> get(String name) {
        return database.with(handle -> handle.select("SELECT value FROM settings WHERE name = ? AND value <> ''", name)
                .mapTo(String.class)
                .findOne());
    }

    private void put(Map<String, String> values) {
        database.atomically(handle -> values.forEach(
                (name, value) -> handle.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)));
    }
}
