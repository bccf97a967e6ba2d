package vrubka.web.database;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.solver.text.Words;

/** The log of checks and hand-ins. The schema itself refuses to change or delete a line of it. */
public record Attempts(Database database) {
    /** What a student did with their answers. */
    public enum Kind {
        CHECK,
        HAND_IN
    }

    /**
     * A line of the log.
     *
     * @param answers the bytes of a submission
     * @param tasks the ids of those that a check was spent on; unknown for a check of the first two schemas
     */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on to be read.
    public record Attempt(Kind kind, Instant made, byte[] answers, Optional<List<String>> tasks) {}

    public void add(String student, Attempt attempt) {
        database.with(handle -> handle.execute(
                "INSERT INTO attempts (student, kind, made, answers, tasks) VALUES (?, ?, ?, ?, ?)",
                student,
                Words.of(attempt.kind()),
                attempt.made().toString(),
                attempt.answers(),
                attempt.tasks().map(ids -> String.join("\n", ids)).orElse(null)));
    }

    public int count(String student, Kind kind) {
        return database.with(handle -> handle.select(
                        "SELECT count(*) FROM attempts WHERE student = ? AND kind = ?", student, Words.of(kind))
                .mapTo(Integer.class)
                .one());
    }

    /** At most so many, the newest first. */
    public List<Attempt> latest(String student, Kind kind, int most) {
        return select(student, kind, "ORDER BY id DESC LIMIT ?", most);
    }

    /** The oldest first. */
    public List<Attempt> all(String student, Kind kind) {
        return select(student, kind, "ORDER BY id LIMIT ?", Integer.MAX_VALUE);
    }

    /** Counted from 1, the oldest first. */
    public Optional<Attempt> numbered(String student, Kind kind, int number) {
        return number < 1
                ? Optional.empty()
                : select(student, kind, "ORDER BY id LIMIT 1 OFFSET ?", number - 1).stream()
                        .findFirst();
    }

    private List<Attempt> select(String student, Kind kind, String range, int bound) {
        return database.with(handle -> handle.select(
                        "SELECT made, answers, tasks FROM attempts WHERE student = ? AND kind = ? " + range,
                        student,
                        Words.of(kind),
                        bound)
                .map((row, context) -> new Attempt(
                        kind,
                        Instant.parse(row.getString("made")),
                        row.getBytes("answers"),
                        Optional.ofNullable(row.getString("tasks"))
                                .map(ids -> ids.lines().toList())))
                .list());
    }
}
