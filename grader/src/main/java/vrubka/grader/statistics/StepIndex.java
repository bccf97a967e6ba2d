package vrubka.grader.statistics;

import java.util.Comparator;
import java.util.List;

/** The class's keys to one step, sorted, so that those near an answer are found without looking at the rest. */
final class StepIndex {
    /** How far around an answer the density of the keys is taken. */
    private static final double NEIGHBOURHOOD = 0.3;

    private final List<VariantKey> keys;
    private final double[] values;

    StepIndex(String step, List<VariantKey> unsorted) {
        record Placed(VariantKey key, double value) {}
        List<Placed> sorted = unsorted.stream()
                .map(key -> new Placed(key, key.numbers().getOrDefault(step, Double.NaN)))
                .sorted(Comparator.comparingDouble(Placed::value))
                .toList();
        keys = sorted.stream().map(Placed::key).toList();
        values = sorted.stream().mapToDouble(Placed::value).toArray();
    }

    /** How many keys are within this share of the answer. */
    int count(double answer, double share) {
        double reach = share * Math.abs(answer);
        return place(Math.nextUp(answer + reach)) - place(answer - reach);
    }

    /** The chance that a variant taken at random comes this near to the answer, the one that did left aside. */
    double chance(double answer, double share) {
        double spread = count(answer, NEIGHBOURHOOD) * share / NEIGHBOURHOOD;
        return Math.max(share / 2, Math.max(count(answer, share) - 1, spread) / values.length);
    }

    /** At most so many keys on each side of the answer, and within this share of it. */
    List<VariantKey> nearest(double answer, double share, int most) {
        double reach = share * Math.abs(answer);
        int middle = place(answer);
        return keys.subList(
                Math.max(place(answer - reach), middle - most),
                Math.min(place(Math.nextUp(answer + reach)), middle + most));
    }

    /** How many keys are below the value. */
    private int place(double value) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
