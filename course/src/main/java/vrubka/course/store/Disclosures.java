package vrubka.course.store;

import java.time.Instant;
import java.util.Map;
import vrubka.course.io.Json;
import vrubka.solver.text.InputException;

/** When each student, by id, could first see the solutions. Hiding them again takes nothing back. */
public record Disclosures(AssignmentFolder folder) {
    static final String FILE = "solutions-released.json";

    record Stored(int format, Map<String, String> released) {}

    /**
     * Empty until the solutions are released.
     *
     * @throws InputException if the file is damaged
     */
    public Map<String, Instant> read() {
        return StudentTimes.read(folder, FILE, Stored.class, Stored::released);
    }

    public void write(Map<String, Instant> times, Transaction transaction) {
        transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, StudentTimes.texts(times))));
    }
}
