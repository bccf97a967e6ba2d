package vrubka.solver.types.joints;

import static vrubka.solver.expr.Formulas.ceil;
import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Formulas.sqrt;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.PIECES;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Exhibit;
import vrubka.solver.expr.Expr;
import vrubka.solver.timber.Rectangle;

/**
 * How glued rods stand in a section: on a lattice whose outer lines are 2d from the faces. A lone line is central.
 *
 * @param columns the lines across the width
 * @param rows the lines down the depth
 * @param staggered whether only every other crossing has a rod, starting at a corner
 */
public record RodLayout(int columns, int rows, boolean staggered) implements Exhibit {
    /** No real section has more lines, and a wild number of rods must not cost time. */
    private static final int MOST_COLUMNS = 24;

    /** Shows the layout with the fewest empty places among those that keep 3d between rods, and demands that 3d. */
    static void arrange(Calc calc, Rectangle section, Expr d, Expr n) {
        int count = (int) Math.min(Math.ceil(n.value()), 10_000);
        if (count < 2) {
            calc.exhibit(new RodLayout(1, 1, false));
            return;
        }
        Expr width = section.b().minus(d.times(4));
        Expr depth = section.h().minus(d.times(4));
        Expr least = d.times(3);
        RodLayout layout = candidates(count)
                .map(found ->
                        new Tried(found, found.nearest(width, depth, PIECES.of(found.columns), PIECES.of(found.rows))))
                .min(Comparator.comparing((Tried tried) -> tried.rank(least))
                        .thenComparing(tried -> -tried.nearest.value()))
                .orElseThrow()
                .layout;
        calc.exhibit(layout);
        if (layout.staggered) {
            calc.remark("staggered");
        }
        boolean oneRow = layout.rows == 1;
        Expr columns = calc.show("n_b", PIECES, oneRow ? n : PIECES.of(layout.columns));
        Expr rows = calc.show("n_h", PIECES, ceil((layout.staggered ? n.times(2).minus(1) : n).over(columns)));
        calc.rule(
                "rod-spacing",
                calc.show("S2", MM, layout.nearest(width, depth, columns, rows)).atLeast(least));
    }

    private record Tried(RodLayout layout, Expr nearest) {
        /** Fewer places are better, and of equals the plain lattice; those that do not fit come last. */
        int rank(Expr least) {
            return nearest.atLeast(least).holds()
                    ? 2 * layout.places() + (layout.staggered ? 1 : 0)
                    : Integer.MAX_VALUE;
        }
    }

    private static Stream<RodLayout> candidates(int count) {
        return IntStream.rangeClosed(1, Math.min(count, MOST_COLUMNS))
                .boxed()
                .flatMap(columns -> Stream.of(
                        new RodLayout(columns, (count + columns - 1) / columns, false),
                        new RodLayout(columns, (2 * count - 1 + columns - 1) / columns, true)))
                .filter(layout -> !layout.staggered || Math.min(layout.columns, layout.rows) > 1);
    }

    /** How many rods it has room for. */
    private int places() {
        return staggered ? (columns * rows + 1) / 2 : columns * rows;
    }

    /** The distance between the nearest rods when the outer lines are so far apart. */
    private Expr nearest(Expr width, Expr depth, Expr columnCount, Expr rowCount) {
        Expr across = width.over(columnCount.minus(1));
        Expr down = depth.over(rowCount.minus(1));
        if (!staggered) {
            return columns == 1 ? down : rows == 1 ? across : min(across, down);
        }
        Expr nearest = sqrt(across.squared().plus(down.squared()));
        nearest = columns > 2 ? min(nearest, across.times(2)) : nearest;
        return rows > 2 ? min(nearest, down.times(2)) : nearest;
    }
}
