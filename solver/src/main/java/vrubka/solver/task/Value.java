package vrubka.solver.task;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One datum of a task, as JSON can hold it. */
public sealed interface Value {
    /** The datum as a JSON library writes it: a Long, Double, String, Boolean or list. */
    Object plain();

    /** The datum from what a JSON library reads, if it is of a kind that tasks use. */
    static Optional<Value> of(@Nullable Object plain) {
        if (plain instanceof Number number) {
            return Optional.of(new Amount(number.doubleValue()));
        }
        if (plain instanceof String word) {
            return Optional.of(new Word(word));
        }
        if (plain instanceof Boolean flag) {
            return Optional.of(new Flag(flag));
        }
        if (plain instanceof List<?> items && items.stream().allMatch(Number.class::isInstance)) {
            return Optional.of(new Series(
                    items.stream().map(item -> ((Number) item).doubleValue()).toList()));
        }
        return Optional.empty();
    }

    /** A number in the unit that its key has. */
    record Amount(double number) implements Value {
        @Override
        public Object plain() {
            boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
            return whole ? (Object) (long) number : (Object) number;
        }
    }

    /** One of a fixed set of words, such as a species or a scheme. */
    record Word(String word) implements Value {
        @Override
        public Object plain() {
            return word;
        }
    }

    /** Yes or no. */
    record Flag(boolean set) implements Value {
        @Override
        public Object plain() {
            return set;
        }
    }

    /** A row of readings. */
    record Series(List<Double> numbers) implements Value {
        public Series {
            numbers = List.copyOf(numbers);
        }

        @Override
        public Object plain() {
            return numbers;
        }
    }
}
