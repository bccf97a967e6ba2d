package vrubka.app.web.database;

import java.util.Optional;

/** What each student last had in their form, as the text of a submission. */
public record Drafts(Database database) {
    public Optional<String> of(String student) {
        return database.with(handle -> handle.select("SELECT answers FROM drafts WHERE student = ?", student)
                .mapTo(String.class)
                .findOne());
    }

    public void save(String student, String answers) {
        database.with(handle -> handle.execute("INSERT OR REPLACE INTO drafts VALUES (?, ?)", student, answers));
    }
}
