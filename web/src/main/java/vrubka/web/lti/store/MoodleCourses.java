package vrubka.web.lti.store;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.Launch;
import vrubka.web.security.RandomTokens;

/** The Moodle courses whose instructors have opened the tool, and which of them the teacher has tied to the folder. */
public record MoodleCourses(Database database) {
    private static final int CODE_LETTERS = 4;

    /**
     * A course.
     *
     * @param platform its platform's id
     */
    public record MoodleCourse(
            int number, String platform, String title, Optional<URI> rosterUrl, List<Instructor> instructors) {
        public boolean isTied() {
            return instructors.stream().anyMatch(Instructor::tied);
        }
    }

    /**
     * One who has asked to be tied.
     *
     * @param code shown to them and to the teacher, since names and titles can be edited to look like any other
     */
    public record Instructor(int number, String moodleId, String name, String code, boolean tied) {}

    public List<MoodleCourse> all() {
        return select("");
    }

    public Optional<MoodleCourse> of(Launch launch) {
        return select("WHERE platform = ? AND moodle_id = ?", launch.platform().id(), launch.courseId()).stream()
                .findFirst();
    }

    /** Notes an instructor's launch, which is their request to be tied if they are not. */
    public Instructor meet(Launch launch) {
        database.with(handle -> handle.execute(
                "INSERT OR IGNORE INTO courses (platform, moodle_id, title) VALUES (?, ?, ?)",
                launch.platform().id(),
                launch.courseId(),
                launch.courseTitle()));
        int course = of(launch).orElseThrow().number();
        follow(course, launch);
        return database.with(handle -> {
            handle.execute(
                    "INSERT OR IGNORE INTO instructors (course, moodle_id, name, code) VALUES (?, ?, ?, ?)",
                    course,
                    launch.user().id(),
                    launch.user().person().name(),
                    RandomTokens.fresh().substring(0, CODE_LETTERS).toUpperCase(Locale.ROOT));
            return instructors(handle, course).stream()
                    .filter(each -> each.moodleId().equals(launch.user().id()))
                    .findFirst()
                    .orElseThrow();
        });
    }

    /** Takes the course's title and roster from its latest launch. */
    public void follow(int course, Launch launch) {
        database.with(handle -> handle.execute(
                "UPDATE courses SET title = ?, roster_url = COALESCE(?, roster_url) WHERE number = ?",
                launch.courseTitle(),
                launch.rosterUrl().map(URI::toString).orElse(null),
                course));
    }

    public void tie(Instructor instructor) {
        database.with(
                handle -> handle.execute("UPDATE instructors SET tied = 1 WHERE number = ?", instructor.number()));
    }

    /** The course goes with its last tied instructor, and takes along its activities and those who are in no other. */
    public void dismiss(MoodleCourse course, Instructor instructor) {
        database.atomically(handle -> {
            if (isLast(course, instructor)) {
                handle.execute("""
                        DELETE FROM learners WHERE number IN
                        (SELECT learner FROM members GROUP BY learner HAVING COUNT(*) = 1 AND MAX(course) = ?)""", course.number());
                handle.execute("DELETE FROM courses WHERE number = ?", course.number());
            } else {
                handle.execute("DELETE FROM instructors WHERE number = ?", instructor.number());
            }
        });
    }

    /** Whether the course is kept for this instructor's sake alone. */
    public static boolean isLast(MoodleCourse course, Instructor instructor) {
        return course.instructors().stream()
                .allMatch(other -> other.equals(instructor) || (instructor.tied() && !other.tied()));
    }

    private List<MoodleCourse> select(String where, Object... arguments) {
        return database.with(handle -> handle.select("SELECT * FROM courses " + where + " ORDER BY number", arguments)
                .map((row, context) -> new MoodleCourse(
                        row.getInt("number"),
                        row.getString("platform"),
                        row.getString("title"),
                        LtiStore.optional(row, "roster_url").map(URI::create),
                        instructors(handle, row.getInt("number"))))
                .list());
    }

    private static List<Instructor> instructors(Handle handle, int course) {
        return handle.select("SELECT * FROM instructors WHERE course = ? ORDER BY number", course)
                .map((row, context) -> new Instructor(
                        row.getInt("number"),
                        row.getString("moodle_id"),
                        row.getString("name"),
                        row.getString("code"),
                        row.getBoolean("tied")))
                .list();
    }
}
