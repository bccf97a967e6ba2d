package vrubka.solver.timber;

import static vrubka.solver.expr.Unit.DEG;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.ONE;

import java.util.List;
import java.util.function.Function;
import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.norms.NormTable;

/** What a dowel is, as practicum table 3.6 tells them apart. Only a steel nail is a {@code NAIL}. */
public enum DowelKind {
    NAIL,
    STEEL,
    ALUMINIUM,
    FIBREGLASS,
    LAMINATE,
    OAK;

    private static final Mistake NOT_INTERPOLATED = new Mistake("k-alpha-not-interpolated");

    /** k_α, read by the angle between force and grain and by the diameter. Beyond the table it is that of its end. */
    public Expr angleFactor(Calc calc, Expr d, Expr angle) {
        NormTable table = calc.table("dowel-angle");
        Expr degrees = angle.in(DEG);
        List<String> rows = this == OAK ? List.of("oak") : rowsAround(table, d.valueIn(MM));
        Expr factor;
        if (rows.size() == 1) {
            factor = table.interpolate("k_alpha", ONE, rows.get(0), degrees);
        } else {
            Expr thin = table.interpolate("k_alpha_thin", ONE, rows.get(0), degrees);
            Expr thick = table.interpolate("k_alpha_thick", ONE, rows.get(1), degrees);
            double from = Double.parseDouble(rows.get(0));
            Expr share = d.in(MM).minus(from).over(Double.parseDouble(rows.get(1)) - from);
            factor = thin.minus(thin.minus(thick).times(share));
        }
        Function<String, List<Expr>> uninterpolated = row -> {
            List<Expr> around = table.neighbours(ONE, row, degrees);
            return around.isEmpty() ? List.of(table.interpolate("k_alpha", ONE, row, degrees)) : around;
        };
        return factor.mistakes(
                NOT_INTERPOLATED,
                () -> rows.stream().map(uninterpolated).flatMap(List::stream).toList());
    }

    /** The heading under which the crushing tables list this kind. */
    String crushingGroup() {
        return this == OAK ? "oak" : "other";
    }

    private static List<String> rowsAround(NormTable table, double d) {
        List<String> rows =
                table.rows().stream().filter(row -> !row.equals("oak")).toList();
        int next = 0;
        while (next < rows.size() - 1 && Double.parseDouble(rows.get(next)) < d) {
            next++;
        }
        return next == 0 || d >= Double.parseDouble(rows.get(next))
                ? List.of(rows.get(next))
                : rows.subList(next - 1, next + 1);
    }
}
