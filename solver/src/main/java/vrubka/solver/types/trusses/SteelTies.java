package vrubka.solver.types.trusses;

import static vrubka.solver.expr.Formulas.PI;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.CM2;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Options;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.norms.NormTable;
import vrubka.solver.timber.Corrections;

/** The steel members of a metal-timber truss, which only pull (practicum formula 6.17). */
final class SteelTies {
    private static final String ANGLES = "angles";
    private static final String RODS = "rods";
    private static final Mistake ONE_ANGLE = new Mistake("area-of-one-angle");
    private static final Map<NormTable, Stock> STOCKS = new ConcurrentHashMap<>();

    /** An equal angle of the table, whose rows are named like 63x5. */
    private record Angle(String row, double leg, double thickness) {
        static Angle of(String row) {
            int cross = row.indexOf('x');
            return new Angle(
                    row, Double.parseDouble(row.substring(0, cross)), Double.parseDouble(row.substring(cross + 1)));
        }
    }

    private record Stock(List<Angle> angles, Options legs, Map<Double, List<Angle>> byLeg) {
        static Stock of(NormTable table) {
            List<Angle> angles = table.rows().stream().map(Angle::of).toList();
            return new Stock(
                    angles, sizes(angles, Angle::leg), angles.stream().collect(Collectors.groupingBy(Angle::leg)));
        }
    }

    private SteelTies() {}

    /** A chord of two equal angles, whose longest panel has this length. */
    static void angles(Calc calc, Expr force, Expr length) {
        Expr needed = force.over(strength(calc));
        Expr required = calc.ask("A_bottom", CM2, needed.mistake(ONE_ANGLE, needed.over(2)));
        NormTable table = calc.table(ANGLES);
        Stock stock = STOCKS.computeIfAbsent(table, Stock::of);
        Expr.Named leg = calc.choice("b_angle", MM, stock.legs());
        List<Angle> ofLeg = stock.byLeg().getOrDefault(leg.number(), List.of());
        Expr.Named thickness =
                calc.choice("t_angle", MM, sizes(ofLeg.isEmpty() ? stock.angles() : ofLeg, Angle::thickness));
        calc.require(thickness.below(leg).holds(), "solid-angle");

        Optional<String> row = ofLeg.stream()
                .filter(angle -> angle.thickness() == thickness.number())
                .map(Angle::row)
                .findFirst();
        if (row.isEmpty()) {
            calc.remark("unlisted-angle");
        }
        Expr one = row.map(name -> table.cell("A_angle", CM2, name, "A"))
                .orElseGet(() -> thickness.times(leg.times(2).minus(thickness)));
        Expr radius = row.map(name -> table.cell("i_angle", CM, name, "i_x")).orElseGet(() -> leg.times(0.308));
        Expr area = calc.show("A_angles", CM2, one.times(2));
        calc.check("angles-strength", required.atMost(area));
        if (calc.follows(Corrections.SPARING)) {
            calc.spare(area, required, "b_angle", "t_angle");
        }
        Expr lambda =
                calc.show("lambda_bottom", ONE, calc.show("l_bottom", M, length).over(radius));
        calc.limit("angles-slenderness", lambda.atMost(calc.table("truss-steel").constant("lambda_max_steel", ONE)));
    }

    /** A diagonal of one round bar, welded at its ends. */
    static void rod(Calc calc, Expr force) {
        Expr required = calc.ask("A_diagonal", CM2, force.over(strength(calc)));
        NormTable table = calc.table(RODS);
        List<Double> diameters = table.columns().stream().map(Double::valueOf).toList();
        Expr.Named d = calc.choice("d_rod", MM, Options.oneOf(diameters).listedIn(RODS));
        calc.check(
                "rod-strength",
                required.atMost(calc.show("A_rod", CM2, PI.times(d.squared()).over(4))));
        if (calc.follows(Corrections.SPARING)) {
            // Below 16 mm each size has over 1.3 times the steel of the one before.
            calc.spare(d.squared(), MM.of(16).squared(), "d_rod");
        }
    }

    private static Expr strength(Calc calc) {
        return calc.table("truss-steel").constant("R_y", MPA);
    }

    private static Options sizes(List<Angle> angles, Function<Angle, Double> size) {
        return Options.oneOf(angles.stream().map(size).distinct().sorted().toList())
                .listedIn(ANGLES);
    }
}
