package vrubka.web.lti.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.solver.text.Words;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.LtiFailure;

/** What each cell of Moodle's gradebook is to hold. A newer score takes the place of one that still waits. */
public record ScoreQueue(Database database, Clock clock) {
    /** Makes a row due at once, with no failures behind it. */
    static final String ANEW = "due = 0, failures = 0, cause = NULL, detail = NULL";

    private static final String CELL = " WHERE activity = ? AND learner = ?";
    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final int MOST_DOUBLINGS = 20;

    /**
     * One cell.
     *
     * @param score empty for no grade
     * @param due when it is to be tried; empty once it has been taken
     * @param failure the last, since the score was set
     */
    public record Score(
            int activity,
            int learner,
            Optional<Double> score,
            Optional<Instant> due,
            int failures,
            Optional<LtiFailure> failure) {
        public boolean isDue(Instant now) {
            return due.filter(time -> !time.isAfter(now)).isPresent();
        }
    }

    /** By the learner's number. */
    public Map<Integer, Score> of(Activities.Activity activity) {
        return database
                .with(handle -> handle.select("SELECT * FROM scores WHERE activity = ?", activity.number())
                        .map((row, context) -> score(row))
                        .list())
                .stream()
                .collect(Collectors.toMap(Score::learner, Function.identity()));
    }

    /** Does nothing if the activity or the learner has been forgotten meanwhile, or the learner tied to another student. */
    public void put(int activity, Learners.Learner learner, Optional<Double> score) {
        database.with(handle -> handle.execute(
                """
                INSERT INTO scores (activity, learner, score, due) SELECT activities.number, learners.number, ?, 0
                FROM activities, learners WHERE activities.number = ? AND learners.number = ? AND student IS ?
                ON CONFLICT (activity, learner) DO UPDATE SET score = excluded.score,\s""" + ANEW,
                score.orElse(null),
                activity,
                learner.number(),
                learner.student().orElse(null)));
    }

    /**
     * The time to send a score with. Moodle counts whole seconds and refuses one that is no later than the last, so it
     * is noted before the sending, whose outcome a crash may hide.
     */
    public Instant stamp(Score score) {
        long now = clock.instant().getEpochSecond();
        return Instant.ofEpochSecond(database.with(handle -> {
            handle.execute(
                    "UPDATE scores SET stamp = MAX(stamp + 1, ?)" + CELL, now, score.activity(), score.learner());
            return handle.select("SELECT stamp FROM scores" + CELL, score.activity(), score.learner())
                    .mapTo(Long.class)
                    .findOne()
                    .orElse(now);
        }));
    }

    /** Unless it has been changed meanwhile. */
    public void noteSent(Score score) {
        database.with(handle -> handle.execute(
                "UPDATE scores SET due = NULL, failures = 0, cause = NULL, detail = NULL" + CELL + " AND score IS ?",
                score.activity(),
                score.learner(),
                score.score().orElse(null)));
    }

    /** Puts the next try off for twice as long as the last time. */
    public void noteFailure(Score score, LtiFailure failure) {
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(score.failures(), MOST_DOUBLINGS));
        database.with(handle -> handle.execute(
                "UPDATE scores SET due = ?, failures = failures + 1, cause = ?, detail = ?" + CELL,
                clock.instant()
                        .plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT)
                        .getEpochSecond(),
                Words.of(failure.why()),
                failure.detail(),
                score.activity(),
                score.learner()));
    }

    /** Makes all that wait due now. */
    public void hasten() {
        database.with(handle -> handle.execute("UPDATE scores SET due = 0 WHERE due NOT NULL"));
    }

    public int countFailed() {
        return database.with(handle -> handle.select("""
                        SELECT COUNT(*) FROM scores JOIN activities ON activities.number = activity
                        JOIN members USING (course, learner) WHERE cause NOT NULL AND line_item NOT NULL""").mapTo(Integer.class).one());
    }

    private static Score score(ResultSet row) throws SQLException {
        String detail = LtiStore.optional(row, "detail").orElse("");
        return new Score(
                row.getInt("activity"),
                row.getInt("learner"),
                row.getObject("score") == null ? Optional.empty() : Optional.of(row.getDouble("score")),
                row.getObject("due") == null
                        ? Optional.empty()
                        : Optional.of(Instant.ofEpochSecond(row.getLong("due"))),
                row.getInt("failures"),
                LtiStore.optional(row, "cause")
                        .flatMap(word -> Words.parse(LtiFailure.Cause.class, word))
                        .map(cause -> new LtiFailure(cause, detail)));
    }
}
