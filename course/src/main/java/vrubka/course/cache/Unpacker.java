package vrubka.course.cache;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.solver.TypeList;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Reads what {@link Packer} has written. It makes nothing but the product's own records and plain values. */
public final class Unpacker {
    private static final Tag[] TAGS = Tag.values();
    private static final Map<String, Kind> KINDS = new ConcurrentHashMap<>();

    private record Said(String ru, String en) implements Text {
        @Override
        public String in(Language language) {
            return language == Language.RU ? ru : en;
        }
    }

    private sealed interface Kind {}

    private record OfRecord(RecordShape shape) implements Kind {}

    private record OfEnum(List<?> constants) implements Kind {}

    private final ByteBuffer in;
    private final List<Object> seen;
    private final TypeList types;

    private Unpacker(ByteBuffer in, List<? extends Record> known, TypeList types) {
        this.in = in;
        this.seen = new ArrayList<>(known);
        this.types = types;
    }

    /** Empty if the bytes are no such value. */
    public static <T> Optional<T> unpack(ByteBuffer in, Class<T> kind, List<? extends Record> known, TypeList types) {
        try {
            return Optional.of(kind.cast(new Unpacker(in, known, types).next()));
        } catch (ReflectiveOperationException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private Object next() throws ReflectiveOperationException {
        return switch (TAGS[in.get()]) {
            case SEEN -> seen.get(in.getInt());
            case STRING -> remembered(string());
            case CLASS -> remembered(kind((String) next()));
            case DOUBLE -> in.getDouble();
            case INTEGER -> in.getInt();
            case BOOLEAN -> in.get() != 0;
            case ENUM -> constant(in.getShort());
            case EMPTY -> Optional.empty();
            case PRESENT -> Optional.of(next());
            case LIST -> List.of(several(size()));
            case MAP -> map();
            case TIME -> Instant.ofEpochSecond(in.getLong(), in.getInt()).atZone(ZoneId.of((String) next()));
            case TYPE -> types.named((String) next());
            case TEXT -> new Said((String) next(), (String) next());
            case RECORD -> {
                RecordShape shape = ((OfRecord) next()).shape();
                yield remembered(shape.make(several(shape.size())));
            }
        };
    }

    private Object remembered(Object value) {
        seen.add(value);
        return value;
    }

    private int size() {
        int size = in.getInt();
        if (size > in.remaining()) {
            throw new IllegalArgumentException("Past the end: " + size);
        }
        return size;
    }

    private String string() {
        var letters = new char[size()];
        in.asCharBuffer().get(letters);
        in.position(in.position() + Character.BYTES * letters.length);
        // Classmates have the same keys and hints, and a large class has room for only one copy.
        return new String(letters).intern();
    }

    private Object constant(int ordinal) throws ReflectiveOperationException {
        return ((OfEnum) next()).constants().get(ordinal);
    }

    private Object[] several(int count) throws ReflectiveOperationException {
        var items = new Object[count];
        for (int i = 0; i < count; i++) {
            items[i] = next();
        }
        return items;
    }

    private Map<Object, Object> map() throws ReflectiveOperationException {
        var map = new LinkedHashMap<Object, Object>();
        for (int left = size(); left > 0; left--) {
            map.put(next(), next());
        }
        return Collections.unmodifiableMap(map);
    }

    private static Kind kind(String name) throws ClassNotFoundException {
        Kind kind = KINDS.get(name);
        if (kind == null) {
            if (!name.startsWith("vrubka.")) {
                throw new ClassNotFoundException(name);
            }
            Class<?> type = Class.forName(name, false, Unpacker.class.getClassLoader());
            kind = type.isEnum() ? new OfEnum(List.of(type.getEnumConstants())) : new OfRecord(RecordShape.of(type));
            KINDS.put(name, kind);
        }
        return kind;
    }
}
