package vrubka.web.database;

import java.time.Instant;
import java.util.Optional;

/** When each student first opened the solutions or their marked work. */
public record SolutionViews(Database database) {
    public void set(String student, Instant opened) {
        database.with(handle ->
                handle.execute("INSERT OR REPLACE INTO solution_views VALUES (?, ?)", student, opened.toString()));
    }

    public Optional<Instant> first(String student) {
        return database.with(handle -> handle.select("SELECT opened FROM solution_views WHERE student = ?", student)
                .mapTo(String.class)
                .findOne()
                .map(Instant::parse));
    }
}
