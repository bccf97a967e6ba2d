package vrubka.solver.types.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;

/** Oblique bending, and bending with an axial force, against plain mechanics. */
class CombinedStressTest {
    private static final String PINE = "species=pine grade=2 service_class=1 ";
    private static final String PURLIN = PINE + "scheme=uniform q=2 l=4 gamma_f=1.2 deflection_limit=200 ";

    @Test
    void aPurlinOnAFlatRoofIsAPlainBeam() {
        Worksheet sheet = solve("oblique-bending", PURLIN + "alpha=0 b=100 h=200");
        assertClose(sheet, "sigma", 6);
        assertClose(sheet, "f", 8.3333);
        assertThat(number(sheet, "f_y")).isZero();
    }

    @Test
    void aSteepPurlinIsTheMirrorOfAShallowOne() {
        // 75 × 200 has σ = 7.88 + 3.70 ≤ 12.87 and f = 17.6 ≤ 20; no smaller stock size passes both.
        assertThat(solve("oblique-bending", PURLIN + "alpha=10").design()).isEqualTo(Map.of("b", 75.0, "h", 200.0));
        assertThat(solve("oblique-bending", PURLIN + "alpha=80").design()).isEqualTo(Map.of("b", 200.0, "h", 75.0));
    }

    @Test
    void aStrutUnderASideLoadAloneHasTheShapeFactorOfItsParabola() {
        Worksheet sheet = solve("compression-bending", PINE + "N=81 q=1.5 e=0 l=4 b=150 h=180");
        assertClose(sheet, "phi_M", 140 * 150.0 * 150 / (4000 * 180) * 1.13);
        assertClose(sheet, "xi", 0.60095);
        assertClose(sheet, "stability", 0.58168);
    }

    @Test
    void bucklingEndsTheCalculation() {
        // λ = 115.5 is allowed, but the critical force is 0.225 · 14.85 MPa · 225 cm² = 75.2 kN.
        Worksheet sheet = solve("compression-bending", PINE + "N=90 q=1 l=5 b=150 h=150");
        assertClose(sheet, "xi", -0.19716);
        assertThat(sheet.holds()).isFalse();
        assertThat(sheet.questions()).extracting(Question::key).containsExactly("R_c", "lambda_x", "xi", "holds");
    }

    @Test
    void aLightlyLoadedStrutFailsByItsSlendernessOutOfPlane() {
        assertThat(solve("compression-bending", PINE + "N=5 q=0.1 l=3.4 b=100 h=200")
                        .holds())
                .isTrue();
        assertThat(solve("compression-bending", PINE + "N=5 q=0.1 l=3.5 b=100 h=200")
                        .holds())
                .isFalse();
    }

    @Test
    void anOverloadedStrutGetsASectionThatAtLeastStands() {
        Worksheet sheet = solve("compression-bending", PINE + "N=300 q=20 l=6");
        assertThat(sheet.holds()).isFalse();
        assertThat(sheet.design()).isEqualTo(Map.of("b", 250.0, "h", 250.0));
    }

    @Test
    void anUncutTieTakesNoWeakeningFactor() {
        Worksheet sheet = solve("tension-bending", PINE + "N=100 e=50 b=150 h=200");
        assertClose(sheet, "R_t", 6.93);
        assertClose(sheet, "sigma", 100.0 / 30 + 5 * 10.5 / 22.5);
    }

    /** The section's properties are from summing it in slices 0.01 mm thick. */
    @Test
    void everyCauseOfBendingAddsUpInATie() {
        Worksheet sheet =
                solve("tension-bending", PINE + "N=100 e=10 notch=30 hole=20 hole_offset=30 q=1 l=4 b=150 h=200");
        assertClose(sheet, "F_net", 225);
        assertClose(sheet, "e_0", 21);
        assertClose(sheet, "W_net", 598.1);
        assertClose(sheet, "M", 5.1);
    }

    @ParameterizedTest
    @CsvSource({
        "compression-bending, N=50 l=4 b=150 h=200, q",
        "compression-bending, N=50 l=4 q=0 e=0, q",
        "compression-bending, N=50 l=4 e=-20, e",
        "tension-bending, N=50 b=150 h=200, notch",
        "tension-bending, N=50 q=2, l",
        "tension-bending, N=50 notch=200 b=150 h=200, notch",
        "tension-bending, N=50 hole=20 hole_offset=95 b=150 h=200, hole_offset",
        "tension-bending, N=50 hole=20 hole_offset=60 notch=40 b=150 h=200, hole_offset",
        "oblique-bending, scheme=offset, scheme",
        "oblique-bending, scheme=uniform q=1 l=4 alpha=120, alpha"
    })
    void refusesSenselessData(String type, String given, String key) {
        assertThatThrownBy(() -> solve(type, PINE + given))
                .isInstanceOf(InputException.class)
                .hasMessageContaining('"' + key + '"');
    }

    private static void assertClose(Worksheet sheet, String key, double expected) {
        assertThat(number(sheet, key)).as(key).isCloseTo(expected, withinPercentage(0.01));
    }
}
