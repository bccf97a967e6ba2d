package vrubka.course.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vrubka.solver.task.Given;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** A digest of values by their content, the same in every run. */
public final class Fingerprint {
    private final MessageDigest digest;

    /** The digest takes one long piece far quicker than many short ones. */
    private final ByteBuffer pending = ByteBuffer.allocate(4096);

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-512/256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of records, collections, texts, times, bytes and plain values. Anything else is a fault of the caller's. */
    public static String of(Object... values) {
        var fingerprint = new Fingerprint();
        fingerprint.add(Arrays.asList(values));
        fingerprint.flush();
        return HexFormat.of().formatHex(fingerprint.digest.digest());
    }

    private void add(@Nullable Object value) {
        if (value == null) {
            begin('0');
        } else if (value instanceof String text) {
            add(text.getBytes(StandardCharsets.UTF_8));
        } else if (value instanceof byte[] bytes) {
            begin('b').putInt(bytes.length);
            if (bytes.length <= pending.remaining()) {
                pending.put(bytes);
            } else {
                flush();
                digest.update(bytes);
            }
        } else if (value instanceof Double real) {
            begin('d').putDouble(real);
        } else if (value instanceof Integer || value instanceof Long) {
            begin('i').putLong(((Number) value).longValue());
        } else if (value instanceof Enum<?> constant) {
            add(constant.name());
        } else if (value instanceof Optional<?> optional) {
            addAll(optional.isPresent() ? List.of(optional.get()) : List.of());
        } else if (value instanceof Given given) {
            // Unlike other maps, it has an order of its own.
            begin('g').putInt(given.values().size());
            given.values().forEach((key, datum) -> {
                add(key);
                add(datum.plain());
            });
        } else if (value instanceof Text text) {
            addAll(List.of(text.in(Language.RU), text.in(Language.EN)));
        } else if (value instanceof Record whole) {
            RecordShape shape = RecordShape.of(whole.getClass());
            add(whole.getClass().getSimpleName());
            for (int i = 0; i < shape.size(); i++) {
                add(shape.component(whole, i));
            }
        } else if (value instanceof List<?> items) {
            addAll(items);
        } else if (value instanceof Set<?> items) {
            addAll(sorted(items));
        } else if (value instanceof Map<?, ?> map) {
            addAll(sorted(map.keySet()).stream()
                    .map(key -> List.of(key, map.get(key)))
                    .toList());
        } else if (value instanceof Boolean || value instanceof Instant || value instanceof ZoneId) {
            add(value.toString());
        } else {
            throw new IllegalArgumentException("No fingerprint of " + value.getClass());
        }
    }

    private void addAll(List<?> items) {
        begin('l').putInt(items.size());
        for (Object item : items) {
            add(item);
        }
    }

    /** With room for a number after it. */
    private ByteBuffer begin(char kind) {
        if (pending.remaining() <= Long.BYTES) {
            flush();
        }
        return pending.put((byte) kind);
    }

    private void flush() {
        digest.update(pending.flip());
        pending.clear();
    }

    private static List<?> sorted(Collection<?> items) {
        return items.stream().sorted(Comparator.comparing(Object::toString)).toList();
    }
}
