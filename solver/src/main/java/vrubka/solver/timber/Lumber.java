package vrubka.solver.timber;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Options;
import vrubka.solver.norms.NormTable;
import vrubka.solver.norms.Norms;

/** The sawn sizes of ГОСТ 24454. The search sets a piece on its edge; a student may lay it either way. */
public final class Lumber {
    private static final String TABLE = "lumber";
    private static final double WIDTH_STEP = 25;
    private static final Map<NormTable, Lumber> BY_TABLE = new ConcurrentHashMap<>();

    private final Map<Double, List<Double>> widthsByThickness = new LinkedHashMap<>();
    private final List<Double> thicknesses;
    private final List<Double> allWidths;
    private final Options thicknessOptions;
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

    private Options widthsBeside(double thickness) {
        List<Double> tried = widthsByThickness.getOrDefault(thickness, allWidths);
        DoublePredicate admits = width ->
                isStockSide(thickness) ? isStock(thickness, width) || isStock(width, thickness) : isStockSide(width);
        return new Options(tried, admits, Optional.of(TABLE));
    }

    private boolean isStockSide(double side) {
        return thicknesses.contains(side) || allWidths.contains(side);
    }

    private boolean isStock(double thickness, double width) {
        return widthsByThickness.getOrDefault(thickness, List.of()).contains(width);
    }
}
