package vrubka.app.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on every core whose result does not depend on how many there are. */
public final class Parallel {
    private Parallel() {}

    /** The results in the items' order. If some fail, all are finished first and the earliest failure is thrown. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Supplier<R>> outcomes =
                items.parallelStream().map(item -> outcome(item, work)).toList();
        return outcomes.stream().map(Supplier::get).toList();
    }

    public static <T> void forEach(List<T> items, Consumer<T> work) {
        map(items, item -> {
            work.accept(item);
            return item;
        });
    }

    private static <T, R> Supplier<R> outcome(T item, Function<T, R> work) {
        try {
            R result = work.apply(item);
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
