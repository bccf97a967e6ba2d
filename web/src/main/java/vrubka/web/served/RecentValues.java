package vrubka.web.served;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the values of the keys last asked for, so many at most. */
public final class RecentValues<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    public RecentValues(int most) {
        this.most = most;
    }

    /** Nobody waits while a value is made, so it may be made twice. */
    public V get(K key, Function<K, V> making) {
        synchronized (values) {
            V known = values.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = making.apply(key);
        synchronized (values) {
            values.put(key, made);
            if (values.size() > most) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return made;
    }
}
