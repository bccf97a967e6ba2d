package vrubka.solver.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * What a design choice may be.
 *
 * @param tried the values that the search tries; of equally good designs the earlier wins
 * @param admits which values a student may choose, detailing rules aside
 * @param table the norm table that lists them, for the sheet
 */
public record Options(List<Double> tried, DoublePredicate admits, Optional<String> table) {
    /** Stock sizes: these and no others. */
    public static Options oneOf(List<Double> values) {
        return new Options(
                values, value -> values.stream().anyMatch(v -> Math.abs(v - value) < 1e-6), Optional.empty());
    }

    public static Options oneOf(double... values) {
        return oneOf(DoubleStream.of(values).boxed().toList());
    }

    /** A size that is cut to measure: the search tries these, and a student may take any. */
    public static Options anySize(List<Double> tried) {
        return new Options(tried, value -> value > 0, Optional.empty());
    }

    /** A count: the search tries these, and a student may take any whole number. */
    public static Options anyCount(List<Double> tried) {
        return new Options(tried, value -> value >= 1 && value == Math.rint(value), Optional.empty());
    }

    /** The multiples of {@code step} from {@code least} to {@code most}, rising. */
    public static List<Double> multiples(double step, double least, double most) {
        var values = new ArrayList<Double>();
        for (long i = (long) Math.ceil(least / step - 1e-9); i * step <= most + 1e-9; i++) {
            values.add(i * step);
        }
        return values;
    }

    /** The same options, tried from the usual value outwards. */
    public Options nearestFirst(double usual) {
        var byDistance = Comparator.comparingDouble((Double value) -> Math.abs(value - usual));
        return new Options(tried.stream().sorted(byDistance).toList(), admits, table);
    }

    /** Spares the search the values that cannot hold; if none can, it tries the last. A student's choice is as free. */
    public Options trying(DoublePredicate promising) {
        var kept = new ArrayList<Double>();
        for (Double value : tried) {
            if (promising.test(value)) {
                kept.add(value);
            }
        }
        return new Options(
                kept.isEmpty() ? tried.subList(Math.max(0, tried.size() - 1), tried.size()) : kept, admits, table);
    }

    public Options listedIn(String normTable) {
        return new Options(tried, admits, Optional.of(normTable));
    }
}
