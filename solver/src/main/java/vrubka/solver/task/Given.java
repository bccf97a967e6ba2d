package vrubka.solver.task;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** The data of a task by key, in the order they were written. */
public record Given(Map<String, Value> values) {
    private static final Bundle MESSAGES = new Bundle("solver");

    public Given {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** From numbers, strings, booleans and lists of numbers. A null is a datum left out. */
    public static Given of(Map<String, ?> plain) {
        var values = new LinkedHashMap<String, Value>();
        plain.forEach((key, value) -> {
            if (value != null) {
                values.put(
                        key,
                        Value.of(value).orElseThrow(() -> new InputException(MESSAGES.message("given.kind", key))));
            }
        });
        return new Given(values);
    }

    public Map<String, Object> plain() {
        var plain = new LinkedHashMap<String, Object>();
        values.forEach((key, value) -> plain.put(key, value.plain()));
        return plain;
    }

    public Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public Given with(String key, Value value) {
        var changed = new LinkedHashMap<>(values);
        changed.put(key, value);
        return new Given(changed);
    }
}
