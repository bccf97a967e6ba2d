package vrubka.solver.types.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

/** Dowels, nails, screws and glued rods against arithmetic done apart from the solver. In pine, m = 0.66. */
class FastenersTest {
    private static final String PINE = " species=pine grade=2 service_class=1 ";

    /** The practicum's problems 3.2, 3.3, 2.4 and 2.5, with some data changed. */
    private static Worksheet problem(String type, String changes) {
        String data = switch (type) {
            case "dowel-count" -> "fastener=bolt material=steel planes=4 N=40 a=50 c=50 h=180";
            case "dowel-capacity" -> "material=steel planes=2 alpha=30 a=50 c=100 d=20 n=4";
            case "withdrawal" -> "fastener=nail d=5 length=100 a=19 c=150 n=1";
            default -> "b=150 h=150 N=80";
        };
        return solve(type, data + PINE + changes);
    }

    @ParameterizedTest
    @CsvSource({
        // The practicum lays out four bolts at 120 mm over 720 mm; at the least spacing, 7d, that is 6 × 112.
        "dowel-count, d=16, n=4 S1=112 S2=56 S3=48 l_splice=672 F_net=148 sigma=2.703 R_t=5.544",
        "dowel-count, d=16 n=5, l_splice=896",
        "dowel-count, d=16 material=oak, S1=80 S2=48 S3=40 T_c=1.584 T_a=2.64 T_bend=1.652",
        "dowel-count, d=16 material=laminate, S1=96",
        "dowel-count, d=12 a=75, T_bend=3.627",
        "dowel-count, d=16 planes=2 a=40 c=100, F_net=118.4",
        "dowel-count, d=16 planes=1 a=75 c=50 n=6, T_c=4.356 T_a=3.538 F_net=74 l_splice=448",
        "dowel-count, d=16 gamma_n=1.1, T_c=3.6 T_bend=4.621",
        "dowel-count, fastener=nail planes=2, d=5 T_bend=0.8733 n_req=22.9 n=24 S1=75 S2=20 S3=20 F_net=80",
        "dowel-count, fastener=nail d=5 material=aluminium, T_bend=0.4468",
        "dowel-count, fastener=nail d=5 a=35 rows=6, S1=100 F_net=150",
        "dowel-count, fastener=nail a=19, d=4",
        "dowel-count, h=125, d=12",
        "dowel-capacity, species=larch service_class=2, k_alpha=0.9 T_c=9.623 T_a=7.698 T_bend=7.549 N_ult=60.39",
        "dowel-capacity, alpha=0, k_alpha=1",
        "dowel-capacity, alpha=15 d=14, k_alpha=0.9625",
        "dowel-capacity, alpha=90 d=30, k_alpha=0.5",
        "dowel-capacity, alpha=0 planes=1 a=25 c=100, T_a=3.96",
        "dowel-capacity, alpha=0 planes=1 a=25 c=100 material=oak, T_a=2.475",
        "withdrawal, fastener=screw d=8 thread=70 a=50 n=3, l1=50 T=0.8294 N_ult=2.488",
        "glued-rods, d=20, l_rod=200 n=4 S2=70",
        // Two rods need 40 kN each: 250 mm gives 39.4 and 300 mm gives 44.8.
        "glued-rods, d=20 n=2, l_rod=300 T=44.79"
    })
    void stepsAndDesignsAgree(String type, String changes, String expected) {
        Worksheet sheet = problem(type, changes);
        for (String pair : expected.split(" ", -1)) {
            String[] sides = pair.split("=", 2);
            assertThat(number(sheet, sides[0]))
                    .as(sides[0])
                    .isCloseTo(Double.parseDouble(sides[1]), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dowel-count, d=16 n=3, ''",
        "dowel-count, d=16 n=2, enough-dowels",
        "dowel-count, d=16 N=90, net-section",
        "dowel-count, d=20 n=4, rows-fit",
        "dowel-count, d=16 n=1 N=10, two-dowels",
        "dowel-count, fastener=nail d=6 a=22, nail-diameter",
        "dowel-capacity, d=27, tabulated-diameter",
        "withdrawal, a=32, nail-grip",
        "withdrawal, length=70 a=16, nail-grip",
        "glued-rods, d=20 l_rod=200 n=2, enough-rods",
        "glued-rods, d=20 l_rod=190 n=4, rod-shortest",
        "glued-rods, d=12 l_rod=370 n=4, rod-longest",
        "glued-rods, d=22 l_rod=220 n=4, rod-spacing",
        "glued-rods, d=20 l_rod=400 n=2 b=75 h=300, rod-edge",
        "glued-rods, d=20 l_rod=300 n=4 N=120, net-section",
        "glued-rods, d=10 l_rod=300 n=2 N=56 species=acacia, rod-steel"
    })
    void eachCheckAndRuleFailsAlone(String type, String changes, String broken) {
        assertThat(problem(type, changes).all(Line.Comparison.class))
                .filteredOn(Line.Comparison::violated)
                .extracting(Line.Comparison::name)
                .isEqualTo(broken.isEmpty() ? List.of() : List.of(broken));
    }

    /** Row 9 of table 3.5 needs 4.02 rods, and three in a line would take 200 mm of its 180. */
    @Test
    void rodsAreStaggeredWhereRowsDoNotFit() {
        Worksheet sheet = problem("glued-rods", "b=180 h=180 N=120 d=20 l_rod=200 grade=1 service_class=2");
        assertThat(sheet.exhibits(RodLayout.class)).containsExactly(new RodLayout(3, 3, true));
        assertThat(number(sheet, "n")).isEqualTo(5);
        assertThat(number(sheet, "S2")).isCloseTo(70.71, withinPercentage(0.1));
        assertThat(sheet.holds()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "dowel-count, planes=3, planes",
        "dowel-count, grade=3, grade",
        "dowel-count, d=30 rows=6, rows",
        "dowel-capacity, alpha=100, alpha",
        "withdrawal, length=200, length",
        "withdrawal, a=95, length",
        "withdrawal, fastener=screw thread=120, thread",
        "withdrawal, fastener=screw thread=70 a=100, length",
        "glued-rods, d=10 l_rod=600, l_rod",
        "glued-rods, d=20 l_rod=200 n=50, n"
    })
    void senselessDataAreRefusedByName(String type, String changes, String key) {
        assertThatThrownBy(() -> problem(type, changes))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.reason().in(Language.RU)).contains("«" + key + "»"));
    }
}
