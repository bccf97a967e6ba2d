package vrubka.web.served;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers one value for each student, for as long as what it was made from stays equal. */
final class LatestValues<K, V> {
    private record Made<K, V>(K from, V value) {}

    private final Map<String, Made<K, V>> latest = new ConcurrentHashMap<>();

    /** Nobody waits while a value is made, so it may be made twice. */
    V get(String student, K from, Supplier<V> making) {
        Made<K, V> known = latest.get(student);
        if (known == null || !known.from().equals(from)) {
            known = new Made<>(from, making.get());
            latest.put(student, known);
        }
        return known.value();
    }
}
