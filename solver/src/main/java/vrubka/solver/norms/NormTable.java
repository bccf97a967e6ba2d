package vrubka.solver.norms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Source;
import vrubka.solver.expr.Unit;

/**
 * A table of the norm. Its file has {@code # name: value} lines, {@code source} among them, then a header and rows
 * with tabs between the cells. The first cell names the row; a dash is a cell with no value.
 */
public final class NormTable {
    private final String id;
    private final Map<String, String> properties;
    private final List<String> columns;
    private final double[] headings;
    private final List<String> rowNames;
    private final Map<String, Map<String, OptionalDouble>> rows;

    private NormTable(
            String id,
            Map<String, String> properties,
            List<String> columns,
            Map<String, Map<String, OptionalDouble>> rows) {
        this.id = id;
        this.properties = properties;
        this.columns = columns;
        this.headings = columns.stream()
                .mapToDouble(name -> name.matches("[0-9.]+") ? Double.parseDouble(name) : Double.NaN)
                .toArray();
        this.rowNames = List.copyOf(rows.keySet());
        this.rows = rows;
    }

    static NormTable parse(String id, String text) {
        var properties = new HashMap<String, String>();
        var rows = new LinkedHashMap<String, Map<String, OptionalDouble>>();
        List<String> columns = List.of();
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            if (line.startsWith("#")) {
                String[] property = line.substring(1).split(":", 2);
                properties.put(property[0].strip(), property[1].strip());
                continue;
            }
            List<String> cells = List.of(line.split("\t", -1));
            List<String> values = cells.subList(1, cells.size());
            if (columns.isEmpty()) {
                columns = values;
            } else if (values.size() == columns.size()) {
                rows.put(cells.get(0).intern(), parseRow(columns, values));
            } else {
                throw new IllegalStateException("Norm table " + id + " has a ragged row: " + line);
            }
        }
        if (!properties.containsKey("source")) {
            throw new IllegalStateException("Norm table " + id + " does not name its source");
        }
        return new NormTable(id, properties, columns, rows);
    }

    private static Map<String, OptionalDouble> parseRow(List<String> columns, List<String> cells) {
        var row = new HashMap<String, OptionalDouble>();
        for (int i = 0; i < columns.size(); i++) {
            String cell = cells.get(i);
            // Interned, so that the names in the code are found by identity.
            row.put(
                    columns.get(i).intern(),
                    cell.equals("-") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell)));
        }
        return row;
    }

    public String id() {
        return id;
    }

    public Optional<String> property(String name) {
        return Optional.ofNullable(properties.get(name));
    }

    /** Whether this is a list of unrelated constants, of which a sheet prints only those that its task uses. */
    public boolean listsConstants() {
        return "constants".equals(properties.get("kind"));
    }

    public List<String> columns() {
        return columns;
    }

    public List<String> rows() {
        return rowNames;
    }

    /** The cell, or nothing where the norm has a dash. */
    public OptionalDouble find(String row, String column) {
        OptionalDouble cell = rows.getOrDefault(row, Map.of()).get(column);
        if (cell == null) {
            throw new IllegalStateException("Norm table " + id + " has no cell " + row + ", " + column);
        }
        return cell;
    }

    public double get(String row, String column) {
        return find(row, column).orElseThrow();
    }

    /** The cell as a quantity named {@code key} that remembers where it was read. */
    public Expr cell(String key, Unit unit, String row, String column) {
        return findCell(key, unit, row, column).orElseThrow();
    }

    /** The same, or nothing where the norm has a dash. */
    public Optional<Expr> findCell(String key, Unit unit, String row, String column) {
        OptionalDouble cell = find(row, column);
        return cell.isEmpty()
                ? Optional.empty()
                : Optional.of(new Expr.Cited(key, unit.of(cell.getAsDouble()), unit, new Source(id, row)));
    }

    /** The value in a row of a one-column table, named as the row is. */
    public Expr constant(String row, Unit unit) {
        return cell(row, unit, row, columns.get(0));
    }

    /**
     * Reads along a row whose column names are rising numbers, in a straight line between them. Beyond the ends the
     * value is that of the end.
     *
     * @param argument a bare number in the unit of the column names, such as {@code h.in(CM)}
     */
    public Expr interpolate(String key, Unit unit, String row, Expr argument) {
        double x = argument.valueIn(Unit.ONE);
        int next = 0;
        while (next < columns.size() - 1 && heading(next) < x) {
            next++;
        }
        double to = get(row, columns.get(next));
        if (next == 0 || x >= heading(next)) {
            return new Expr.Cited(key, unit.of(to), unit, new Source(id, row));
        }
        double from = get(row, columns.get(next - 1));
        Expr share = argument.minus(heading(next - 1)).over(heading(next) - heading(next - 1));
        Expr reading = unit.of(from).plus(unit.of(to - from).times(share));
        return new Expr.Cited(key, reading, unit, new Source(id, from == to ? row : ""));
    }

    /** The values in the two columns around the argument: what a student takes who does not interpolate. */
    public List<Expr> neighbours(Unit unit, String row, Expr argument) {
        var around = new ArrayList<Expr>();
        for (int i = 1; i < columns.size(); i++) {
            if (heading(i - 1) < argument.value() && argument.value() < heading(i)) {
                around.add(unit.of(get(row, columns.get(i - 1))));
                around.add(unit.of(get(row, columns.get(i))));
            }
        }
        return around;
    }

    private double heading(int column) {
        if (Double.isNaN(headings[column])) {
            throw new IllegalStateException("Norm table " + id + " has a column that is no number");
        }
        return headings[column];
    }
}
