package vrubka.course.store;

import java.time.Instant;
import java.util.Map;
import vrubka.course.io.Json;
import vrubka.solver.text.InputException;

/** When each student, by id, pressed "Start" under a time limit. */
public record Starts(AssignmentFolder folder) {
    static final String FILE = "starts.json";

    record Stored(int format, Map<String, String> started) {}

    /**
     * Empty until somebody starts.
     *
     * @throws InputException if the file is damaged
     */
    public Map<String, Instant> read() {
        return StudentTimes.read(folder, FILE, Stored.class, Stored::started);
    }

    public void write(Map<String, Instant> times, Transaction transaction) {
        transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, StudentTimes.texts(times))));
    }
}
