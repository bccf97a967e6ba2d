package vrubka.web.lti.store;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.Launch;

/** The activities of the tied courses that somebody has opened, and the assignment of each. */
public record Activities(Database database) {
    private static final String IF =
            " WHERE activity IN (SELECT number FROM activities WHERE course = ? AND moodle_id = ? AND ";
    private static final String ANEW_IF = "UPDATE scores SET " + ScoreQueue.ANEW + IF;
    private static final String ERASED_IF = "UPDATE scores SET score = NULL, " + ScoreQueue.ANEW + IF;

    /**
     * One activity.
     *
     * @param assignment its key; empty if none was ever chosen
     * @param lineItem empty if it takes no scores
     */
    public record Activity(int number, int course, String title, Optional<String> assignment, Optional<URI> lineItem) {}

    public List<Activity> all() {
        return select("");
    }

    /** Notes what a launch says of its activity. The teacher's choice stands until another is picked in Moodle. */
    public Activity meet(int course, Launch.Opening opening) {
        String picked = opening.assignment().orElse(null);
        String lineItem = opening.lineItem().map(URI::toString).orElse(null);
        database.atomically(handle -> {
            // A new column has none of the old one's scores, and a new assignment must not show the old one's.
            handle.execute(ANEW_IF + "line_item IS NOT ?)", course, opening.activityId(), lineItem);
            handle.execute(ERASED_IF + "picked IS NOT ?)", course, opening.activityId(), picked);
            handle.execute("""
                    INSERT INTO activities VALUES (NULL, ?, ?, ?, ?, ?, ?) ON CONFLICT (course, moodle_id) DO UPDATE SET
                    title = excluded.title, line_item = excluded.line_item, picked = excluded.picked,
                    assignment = IIF(picked IS excluded.picked, assignment, excluded.picked)""", course, opening.activityId(), opening.title(), picked, picked, lineItem);
        });
        return select("WHERE course = ? AND moodle_id = ?", course, opening.activityId())
                .get(0);
    }

    public void assign(Activity activity, String assignment) {
        database.with(handle ->
                handle.execute("UPDATE activities SET assignment = ? WHERE number = ?", assignment, activity.number()));
    }

    /** With its scores. It comes back if it is opened again. */
    public void forget(Activity activity) {
        database.with(handle -> handle.execute("DELETE FROM activities WHERE number = ?", activity.number()));
    }

    private List<Activity> select(String where, Object... arguments) {
        return database.with(handle -> handle.select(
                        "SELECT * FROM activities " + where + " ORDER BY number", arguments)
                .map((row, context) -> new Activity(
                        row.getInt("number"),
                        row.getInt("course"),
                        row.getString("title"),
                        LtiStore.optional(row, "assignment"),
                        LtiStore.optional(row, "line_item").map(URI::create)))
                .list());
    }
}
