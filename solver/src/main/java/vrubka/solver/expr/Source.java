package vrubka.solver.expr;

/** Where a value was read: a norm table and its row. For an interpolated value the row is empty. */
public record Source(String table, String row) {
    public boolean interpolated() {
        return row.isEmpty();
    }
}
