package vrubka.course.cache;

import java.nio.ByteBuffer;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Writes a tree of the product's records as bytes, for {@link Unpacker}. Only the same build reads them. */
@SuppressWarnings("EnumOrdinal") // A build has one order.
public final class Packer {
    private final Map<String, Integer> strings = new HashMap<>();
    private final IdentityHashMap<Object, Integer> objects = new IdentityHashMap<>(1024);
    private ByteBuffer out = ByteBuffer.allocate(1 << 15);
    private int seen;

    private Packer() {}

    /**
     * The bytes of a value.
     *
     * @param known records that the reader has too, and which are only referred to
     * @throws IllegalArgumentException if it holds a kind of value that cannot be packed
     */
    public static ByteBuffer pack(Record value, List<? extends Record> known) {
        var packer = new Packer();
        known.forEach(each -> packer.objects.put(each, packer.seen++));
        packer.put(value);
        return packer.out.flip();
    }

    private void put(@Nullable Object value) {
        if (value instanceof String text) {
            putString(text);
        } else if (value instanceof Double number) {
            tag(Tag.DOUBLE).putDouble(number);
        } else if (value instanceof Integer number) {
            tag(Tag.INTEGER).putInt(number);
        } else if (value instanceof Boolean flag) {
            tag(Tag.BOOLEAN).put((byte) (flag ? 1 : 0));
        } else if (value instanceof Optional<?> optional) {
            tag(optional.isPresent() ? Tag.PRESENT : Tag.EMPTY);
            optional.ifPresent(this::put);
        } else if (value instanceof Enum<?> constant) {
            tag(Tag.ENUM).putShort((short) constant.ordinal());
            putClass(constant.getDeclaringClass());
        } else if (value instanceof List<?> items) {
            tag(Tag.LIST).putInt(items.size());
            for (int i = 0; i < items.size(); i++) {
                put(items.get(i));
            }
        } else if (value instanceof TaskType type) {
            tag(Tag.TYPE);
            putString(type.name());
        } else if (value instanceof Text text) {
            tag(Tag.TEXT);
            putString(text.in(Language.RU));
            putString(text.in(Language.EN));
        } else if (value instanceof Record whole) {
            putRecord(whole);
        } else if (value instanceof Map<?, ?> map) {
            tag(Tag.MAP).putInt(map.size());
            map.forEach((key, item) -> {
                put(key);
                put(item);
            });
        } else if (value instanceof ZonedDateTime time) {
            tag(Tag.TIME).putLong(time.toEpochSecond()).putInt(time.getNano());
            putString(time.getZone().getId());
        } else {
            throw new IllegalArgumentException("Cannot pack " + value);
        }
    }

    private void putRecord(Record whole) {
        if (!referredTo(objects.get(whole))) {
            tag(Tag.RECORD);
            putClass(whole.getClass());
            RecordShape shape = RecordShape.of(whole.getClass());
            for (int i = 0; i < shape.size(); i++) {
                put(shape.component(whole, i));
            }
            objects.put(whole, seen++);
        }
    }

    private void putClass(Class<?> type) {
        if (!referredTo(objects.get(type))) {
            tag(Tag.CLASS);
            putString(type.getName());
            objects.put(type, seen++);
        }
    }

    private void putString(String text) {
        if (!referredTo(strings.get(text))) {
            // Not as UTF-8, which has no room for half a surrogate pair.
            int bytes = Character.BYTES * text.length();
            makeRoom(bytes);
            tag(Tag.STRING).putInt(text.length()).asCharBuffer().put(text.toCharArray());
            out.position(out.position() + bytes);
            strings.put(text, seen++);
        }
    }

    private boolean referredTo(@Nullable Integer number) {
        if (number != null) {
            tag(Tag.SEEN).putInt(number);
        }
        return number != null;
    }

    private ByteBuffer tag(Tag tag) {
        makeRoom(0);
        return out.put((byte) tag.ordinal());
    }

    /** For so many bytes after a tag and its numbers. */
    private void makeRoom(int bytes) {
        if (out.remaining() < bytes + 2 * Long.BYTES) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
    }
}
