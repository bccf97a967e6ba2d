package vrubka.web.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jdbi.v3.core.Handle;

/** What each student has in their form. Every text here is that of a submission. */
public record Drafts(Database database) {
    /**
     * A draft as it stood at some time.
     *
     * @param saved when it last changed; unknown for a draft of the first schema
     */
    public record Version(String answers, Optional<Instant> saved) {}

    /**
     * A draft as it stands.
     *
     * @param displaced the texts that gave way when two pages changed one field
     * @param oldPage what was last sent by a page that does not tell which fields it changed
     */
    public record Row(Version latest, Optional<String> displaced, Optional<String> oldPage) {}

    public Optional<Row> of(String student) {
        return database.with(handle -> handle.select("SELECT * FROM drafts WHERE student = ?", student)
                .map((row, context) -> new Row(
                        version(row),
                        Optional.ofNullable(row.getString("displaced")),
                        Optional.ofNullable(row.getString("old_page"))))
                .findOne());
    }

    /** While work is taken, the draft is also kept as the timely one. */
    public void save(String student, Row draft, boolean timely) {
        database.atomically(handle -> {
            handle.execute(
                    "INSERT OR REPLACE INTO drafts (student, answers, saved, displaced, old_page) VALUES (?, ?, ?, ?, ?)",
                    student,
                    draft.latest().answers(),
                    draft.latest().saved().map(Instant::toString).orElse(null),
                    draft.displaced().orElse(null),
                    draft.oldPage().orElse(null));
            if (timely) {
                keepAsTimely(student, handle);
            }
        });
    }

    /** The draft as it last stood while work was taken. */
    public Optional<Version> timely(String student) {
        return database.with(handle -> handle.select("SELECT * FROM timely_drafts WHERE student = ?", student)
                .map((row, context) -> version(row))
                .findOne());
    }

    /** For drafts that new terms have put in time. */
    public void keepAsTimely(BiPredicate<String, Version> inTime) {
        database.atomically(handle -> byStudent("SELECT * FROM drafts", handle).forEach((student, draft) -> {
            if (inTime.test(student, draft)) {
                keepAsTimely(student, handle);
            }
        }));
    }

    /** The timely drafts that are yet to be compared with what was handed in, by student. */
    public Map<String, Version> uncollected() {
        return database.with(handle -> byStudent("SELECT * FROM timely_drafts WHERE NOT collected", handle));
    }

    public void setCollected(String student, Version draft) {
        database.with(handle -> handle.execute(
                "UPDATE timely_drafts SET collected = 1 WHERE student = ? AND answers = ?", student, draft.answers()));
    }

    /** The same draft is never collected twice: the teacher may have set it aside since. */
    private static void keepAsTimely(String student, Handle handle) {
        handle.execute("""
                INSERT INTO timely_drafts (student, answers, saved)
                SELECT student, answers, saved FROM drafts WHERE student = ?
                ON CONFLICT (student) DO UPDATE SET answers = excluded.answers, saved = excluded.saved, collected = 0
                WHERE answers <> excluded.answers""", student);
    }

    private static Map<String, Version> byStudent(String query, Handle handle) {
        var drafts = new TreeMap<String, Version>();
        handle.createQuery(query)
                .map((row, context) -> Map.entry(row.getString("student"), version(row)))
                .forEach(draft -> drafts.put(draft.getKey(), draft.getValue()));
        return drafts;
    }

    private static Version version(ResultSet row) throws SQLException {
        return new Version(
                row.getString("answers"),
                Optional.ofNullable(row.getString("saved")).map(Instant::parse));
    }
}
