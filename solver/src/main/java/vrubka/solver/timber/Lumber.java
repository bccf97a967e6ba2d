package vrubka.solver.timber;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Options;
import vrubka.solver.norms.NormTable;
import vrubka.solver.norms.Norms;

/** The sawn sizes of ГОСТ 24454. A student may lay a piece either way. */
public final class Lumber {
    private static final String TABLE = "lumber";
    private static final double WIDTH_STEP = 25;

    /** The table of resistances ends at this depth of solid timber. */
    private static final double LARGEST = 500;

    private static final Map<NormTable, Lumber> BY_TABLE = new ConcurrentHashMap<>();

    private final Map<Double, List<Double>> widthsByThickness = new LinkedHashMap<>();
    private final List<Double> thicknesses;
    private final List<Double> allWidths;
    private final List<Double> sides;
    private final Set<Double> stockSides;
    private final List<Double> chordWidths;
    private final Options thicknessOptions;
    private final Map<Double, Options> chordOptions = new ConcurrentHashMap<>();
    private final Map<Double, Options> widthOptions = new HashMap<>();

    private Lumber(NormTable table) {
        for (String row : table.rows()) {
            widthsByThickness.put(
                    Double.parseDouble(row),
                    Options.multiples(WIDTH_STEP, table.get(row, "least"), table.get(row, "most")));
        }
        thicknesses = List.copyOf(widthsByThickness.keySet());
        allWidths = widthsByThickness.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        sides = Stream.concat(thicknesses.stream(), allWidths.stream())
                .distinct()
                .sorted()
                .toList();
        stockSides = new HashSet<>(sides);
        chordWidths = Stream.concat(thicknesses.stream(), Options.multiples(WIDTH_STEP, 175, LARGEST).stream())
                .distinct()
                .sorted()
                .toList();
        thicknessOptions = new Options(thicknesses, this::isStockSide, Optional.of(TABLE));
        thicknesses.forEach(thickness -> widthOptions.put(thickness, widthsBeside(thickness)));
    }

    public static Lumber of(Calc calc) {
        return of(calc.table(TABLE));
    }

    public static Lumber of(Norms norms) {
        return of(norms.table(TABLE));
    }

    private static Lumber of(NormTable table) {
        return BY_TABLE.computeIfAbsent(table, Lumber::new);
    }

    public Options thicknesses() {
        return thicknessOptions;
    }

    /** The other side of a piece. Beside a size that is not in the grid, any stock width will do. */
    public Options widths(double thickness) {
        Options stock = widthOptions.get(thickness);
        return stock != null ? stock : widthsBeside(thickness);
    }

    /** The first side of a piece that the search may lay either way. */
    public Options sides() {
        return new Options(sides, this::isStockSide, Optional.of(TABLE));
    }

    /** Its other side, longer or shorter. */
    public Options sidesBeside(double side) {
        DoublePredicate admits = widths(side).admits();
        return new Options(sides.stream().filter(admits::test).toList(), admits, Optional.of(TABLE));
    }

    /** The width of a chord that may be sawn to order. The search tries stock first, since all the rest is larger. */
    public Options chordWidths() {
        return new Options(chordWidths, side -> isStockSide(side) || isSawnToOrder(side), Optional.of(TABLE));
    }

    public Options chordDepths(double width) {
        return width <= LARGEST && width % WIDTH_STEP == 0
                ? chordOptions.computeIfAbsent(width, this::depthsOfChord)
                : depthsOfChord(width);
    }

    private Options depthsOfChord(double width) {
        Options stock = widths(width);
        double largestStock = Collections.max(thicknesses);
        Stream<Double> beyond = Options.multiples(WIDTH_STEP, width, Math.min(1.5 * width, LARGEST)).stream()
                .filter(depth -> width * depth > largestStock * largestStock);
        Stream<Double> within =
                isStockSide(width) ? stock.tried().stream().filter(stock.admits()::test) : Stream.empty();
        return new Options(
                Stream.concat(within, beyond).distinct().sorted().toList(),
                stock.admits().or(depth -> isSawnToOrder(width) && isSawnToOrder(depth)),
                Optional.of(TABLE));
    }

    private static boolean isSawnToOrder(double side) {
        return side >= 100 && side <= LARGEST && side % WIDTH_STEP == 0;
    }

    private Options widthsBeside(double thickness) {
        List<Double> tried = widthsByThickness.getOrDefault(thickness, allWidths);
        DoublePredicate admits = width ->
                isStockSide(thickness) ? isStock(thickness, width) || isStock(width, thickness) : isStockSide(width);
        return new Options(tried, admits, Optional.of(TABLE));
    }

    private boolean isStockSide(double side) {
        return stockSides.contains(side);
    }

    private boolean isStock(double thickness, double width) {
        return widthsByThickness.getOrDefault(thickness, List.of()).contains(width);
    }
}
