package vrubka.course.store;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import vrubka.course.io.Json;
import vrubka.solver.text.InputException;

/** When each student, by id, could first see the solutions. Hiding them again takes nothing back. */
public record Disclosures(AssignmentFolder folder) {
    private static final String FILE = "solutions-released.json";

    record Stored(int format, Map<String, String> released) {}

    /**
     * Empty until the solutions are released.
     *
     * @throws InputException if the file is damaged
     */
    public Map<String, Instant> read() {
        var times = new TreeMap<String, Instant>();
        if (!folder.has(FILE)) {
            return times;
        }
        return StoredJson.read(folder.root().resolve(FILE), Stored.class, stored -> {
            stored.released().forEach((id, time) -> times.put(id, Instant.parse(time)));
            return times;
        });
    }

    public void write(Map<String, Instant> times, Transaction transaction) {
        var released = new TreeMap<String, String>();
        times.forEach((id, time) -> released.put(id, time.toString()));
        transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, released)));
    }
}
