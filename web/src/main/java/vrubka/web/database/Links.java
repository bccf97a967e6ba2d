package vrubka.web.database;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.web.security.RandomTokens;

/** The secret part of each student's link, by the student's id. */
public final class Links {
    private final Database database;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final Map<String, String> owners = new ConcurrentHashMap<>();

    public Links(Database database) {
        this.database = database;
        database.with(handle -> handle.createQuery("SELECT student, token FROM links")
                        .map((row, context) -> Map.entry(row.getString("student"), row.getString("token")))
                        .list())
                .forEach(link -> remember(link.getKey(), link.getValue()));
    }

    public Optional<String> ownerOf(String token) {
        return Optional.ofNullable(owners.get(token));
    }

    public String tokenOf(String student) {
        return Objects.requireNonNull(tokens.get(student), student);
    }

    /** Gives a link to each of these who has none. */
    public synchronized void provide(List<String> students) {
        renew(students.stream().filter(student -> !tokens.containsKey(student)).toList());
    }

    /** Gives each of these a new link. The old one stops working. */
    public synchronized void renew(List<String> students) {
        var fresh = new HashMap<String, String>();
        students.forEach(student -> fresh.put(student, RandomTokens.fresh()));
        database.atomically(handle -> fresh.forEach(
                (student, token) -> handle.execute("INSERT OR REPLACE INTO links VALUES (?, ?)", student, token)));
        fresh.forEach(this::remember);
    }

    private void remember(String student, String token) {
        Optional.ofNullable(tokens.put(student, token)).ifPresent(owners::remove);
        owners.put(token, student);
    }
}
