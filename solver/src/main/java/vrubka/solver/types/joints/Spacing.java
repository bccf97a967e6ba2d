package vrubka.solver.types.joints;

import static vrubka.solver.expr.Unit.ONE;

import vrubka.solver.calc.Calc;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.norms.NormTable;

/** The least distances from a dowel's axis: to the next along the grain, to the next across it, and to the edge. */
record Spacing(Expr along, Expr across, Expr edge) {
    private static final String TABLE = "dowel-spacing";
    private static final Mistake WRONG_ROW = new Mistake("wrong-spacing");
    private static final Mistake THIN_BOARD_IGNORED = new Mistake("nail-pitch-of-thick-board");

    static Spacing ofBolts(Calc calc, DowelMaterial material, Expr d) {
        String row = switch (material) {
            case STEEL -> "steel";
            case OAK -> "oak";
            case ALUMINIUM, FIBREGLASS, LAMINATE -> "light";
        };
        return new Spacing(distance(calc, row, "S1", d), distance(calc, row, "S2", d), distance(calc, row, "S3", d));
    }

    /** A thin board splits more readily, so its nails stand further apart along the grain. */
    static Spacing ofNails(Calc calc, Expr d, Expr thinnest) {
        NormTable pitches = calc.table("nail-pitch");
        Expr pitch = pitches.interpolate("k_S1", ONE, "S1", thinnest.over(d))
                .mistake(THIN_BOARD_IGNORED, ONE.of(pitches.get("S1", "10")));
        return new Spacing(pitch.times(d), distance(calc, "nail", "S2", d), distance(calc, "nail", "S3", d));
    }

    private static Expr distance(Calc calc, String row, String column, Expr d) {
        NormTable table = calc.table(TABLE);
        return table.cell("k_" + column, ONE, row, column)
                .mistakes(
                        WRONG_ROW,
                        () -> table.rows().stream()
                                .flatMap(other ->
                                        table.find(other, column).stream().mapToObj(ONE::of))
                                .distinct()
                                .toList())
                .times(d);
    }
}
