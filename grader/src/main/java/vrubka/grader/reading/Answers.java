package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A student's answers to one task, in the order and spelling in which they were written. */
public record Answers(List<Entry> entries) {
    public static final Answers NONE = new Answers(List.of());

    /** One key with its answer. */
    public record Entry(String key, Typed typed) {}

    public Answers {
        entries = List.copyOf(entries);
    }

    /** From numbers, strings, booleans and nulls by key. */
    public static Answers of(Map<String, ?> plain) {
        var entries = new ArrayList<Entry>();
        plain.forEach((key, value) -> entries.add(new Entry(key, typed(value))));
        return new Answers(entries);
    }

    private static Typed typed(@Nullable Object value) {
        if (value instanceof Number number) {
            return new Typed.Bare(number.doubleValue());
        }
        if (value instanceof Boolean flag) {
            return new Typed.Flag(flag);
        }
        return value == null ? new Typed.Blank() : new Typed.Written(value.toString());
    }
}
