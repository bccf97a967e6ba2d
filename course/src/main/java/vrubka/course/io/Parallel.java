package vrubka.course.io;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Work on every core whose result does not depend on how many there are. */
public final class Parallel {
    private Parallel() {}

    /**
     * The results in the items' order. Items are started in that order too, so long ones are best put first. If some
     * fail, all are finished first and the earliest failure is thrown.
     */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        var next = new AtomicInteger();
        var outcomes = new AtomicReferenceArray<Supplier<R>>(items.size());
        // A parallel stream of the items themselves would deal them out in fixed shares, whatever each one costs.
        IntStream.range(0, Math.min(items.size(), ForkJoinPool.getCommonPoolParallelism() + 1))
                .parallel()
                .forEach(worker -> {
                    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                        outcomes.set(i, outcome(items.get(i), work));
                    }
                });
        return IntStream.range(0, items.size())
                .mapToObj(i -> outcomes.get(i).get())
                .toList();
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
