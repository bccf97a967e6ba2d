package vrubka.templates.drawing;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The ways to set one label, the best first.
 *
 * @param further made only when all the nearer ones are taken, which is seldom
 */
record Places(List<Placement> nearer, Supplier<List<Placement>> further) {
    Places(List<Placement> all) {
        this(all, List::of);
    }

    Places moved(UnaryOperator<Point> move) {
        return new Places(moved(nearer, move), () -> moved(further.get(), move));
    }

    private static List<Placement> moved(List<Placement> places, UnaryOperator<Point> move) {
        return places.stream().map(place -> place.moved(move)).toList();
    }
}
