package vrubka.course.store;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A time for each student's id, as stored files have it. */
final class StudentTimes {
    private StudentTimes() {}

    /** A map that may be changed; an empty one if there is no such file. */
    static <S extends Record> Map<String, Instant> read(
            AssignmentFolder folder, String file, Class<S> shape, Function<S, Map<String, String>> texts) {
        var times = new TreeMap<String, Instant>();
        if (!folder.has(file)) {
            return times;
        }
        return StoredJson.read(folder.root().resolve(file), shape, stored -> {
            texts.apply(stored).forEach((id, time) -> times.put(id, Instant.parse(time)));
            return times;
        });
    }

    static Map<String, String> texts(Map<String, Instant> times) {
        var texts = new TreeMap<String, String>();
        times.forEach((id, time) -> texts.put(id, time.toString()));
        return texts;
    }
}
