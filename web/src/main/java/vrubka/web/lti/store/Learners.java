package vrubka.web.lti.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import vrubka.course.roster.Person;
import vrubka.solver.text.Words;
import vrubka.web.database.Database;
import vrubka.web.lti.protocol.User;

/** The learners of the tied courses, and the student that each is. On one platform a student is one user. */
public record Learners(Database database) {
    /**
     * One Moodle user.
     *
     * @param student their id in the course, or in a lone assignment
     * @param ground empty while they wait to be matched
     * @param entered whether they have been let in as that student, and so know the student's link
     */
    public record Learner(
            int number,
            String platform,
            User user,
            Optional<String> student,
            Optional<MatchedBy> ground,
            boolean entered) {
        /** Moodle may keep names back. */
        public String name() {
            return user.person().name().isEmpty()
                    ? "id " + user.id()
                    : user.person().name();
        }

        public boolean waits() {
            return ground.isEmpty();
        }
    }

    public List<Learner> all() {
        return select("");
    }

    public List<Learner> on(String platform) {
        return select("WHERE platform = ?", platform);
    }

    public List<Learner> in(int course) {
        return select("WHERE number IN (SELECT learner FROM members WHERE course = ?)", course);
    }

    public Optional<Learner> find(String platform, String moodleId) {
        return select("WHERE platform = ? AND moodle_id = ?", platform, moodleId).stream()
                .findFirst();
    }

    public int countWaiting() {
        return database.with(handle -> handle.select("SELECT COUNT(*) FROM learners WHERE ground IS NULL")
                .mapTo(Integer.class)
                .one());
    }

    public void join(MoodleCourses.MoodleCourse course, User user) {
        database.atomically(handle -> join(handle, course, user));
    }

    /** Makes these the course's only members. One who has left keeps their tie, and is sent no more scores there. */
    public void setMembers(MoodleCourses.MoodleCourse course, List<User> users) {
        database.atomically(handle -> {
            handle.execute("DELETE FROM members WHERE course = ?", course.number());
            users.forEach(user -> join(handle, course, user));
            handle.execute("DELETE FROM learners WHERE ground IS NULL AND number NOT IN (SELECT learner FROM members)");
        });
    }

    /** Whoever else was this student on the platform must have been untied. Their former student's grades are erased. */
    public void tie(Learner learner, Optional<String> student, MatchedBy ground) {
        database.atomically(handle -> {
            handle.execute(
                    "UPDATE learners SET student = ?, ground = ?, entered = 0 WHERE number = ?",
                    student.orElse(null),
                    Words.of(ground),
                    learner.number());
            handle.execute(
                    "UPDATE scores SET score = NULL, " + ScoreQueue.ANEW + " WHERE learner = ? AND score NOT NULL",
                    learner.number());
        });
    }

    public void noteEntry(Learner learner) {
        database.with(handle -> handle.execute("UPDATE learners SET entered = 1 WHERE number = ?", learner.number()));
    }

    private static void join(Handle handle, MoodleCourses.MoodleCourse course, User user) {
        Person person = user.person();
        handle.execute(
                """
                INSERT INTO learners (platform, moodle_id, name, email, username, id_number) VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT (platform, moodle_id) DO UPDATE SET name = excluded.name, email = excluded.email,
                username = COALESCE(excluded.username, username), id_number = excluded.id_number""",
                course.platform(),
                user.id(),
                person.name(),
                person.email().orElse(null),
                person.username().orElse(null),
                person.idNumber().orElse(null));
        handle.execute(
                "INSERT OR IGNORE INTO members SELECT ?, number FROM learners WHERE platform = ? AND moodle_id = ?",
                course.number(),
                course.platform(),
                user.id());
    }

    private List<Learner> select(String where, Object... arguments) {
        return database.with(handle -> handle.select("SELECT * FROM learners " + where + " ORDER BY number", arguments)
                .map((row, context) -> new Learner(
                        row.getInt("number"),
                        row.getString("platform"),
                        new User(
                                row.getString("moodle_id"),
                                new Person(
                                        row.getString("name"),
                                        Optional.empty(),
                                        LtiStore.optional(row, "email"),
                                        LtiStore.optional(row, "username"),
                                        LtiStore.optional(row, "id_number"),
                                        Optional.empty())),
                        LtiStore.optional(row, "student"),
                        LtiStore.optional(row, "ground").flatMap(word -> Words.parse(MatchedBy.class, word)),
                        row.getBoolean("entered")))
                .list());
    }
}
