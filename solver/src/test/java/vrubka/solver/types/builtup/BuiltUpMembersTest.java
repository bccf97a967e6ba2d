package vrubka.solver.types.builtup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Worksheet;

/** What the reference cases do not reach, from the practicum's problems and by hand. */
class BuiltUpMembersTest {
    private static final String PINE = " species=pine grade=2 service_class=1";
    private static final String STRUT = "scheme=spacers branches=3 t=50 w=200 t_gap=50 l=4.1 N=145 nail_d=5" + PINE;

    @Test
    void aStrutOnSpacersAgreesWithThePracticumsProblem() {
        // It prints I_y = 20 624 cm⁴ and λ = 49.4; with 8 shears a metre μ² = 1 + 0.4·20·25·4/(4.1²·8) = 6.949.
        Worksheet sheet = solve("built-up-column", STRUT + " l1=700 n_c=8");
        assertThat(number(sheet, "I_y")).isCloseTo(20_624, withinPercentage(0.1));
        assertThat(number(sheet, "lambda_y")).isCloseTo(49.4, withinPercentage(0.2));
        assertThat(number(sheet, "lambda_red"))
                .isCloseTo(Math.hypot(Math.sqrt(6.949) * 49.45, 48.5), withinPercentage(0.1));
        assertThat(sheet.holds()).isFalse();
    }

    @Test
    void aShortFreeLengthAddsNoSlenderness() {
        assertThat(number(solve("built-up-column", STRUT + " l1=300 n_c=8"), "lambda_red"))
                .isCloseTo(Math.sqrt(6.949) * 49.45, withinPercentage(0.1));
    }

    @Test
    void fewNailsLeaveTheStrutNoWorseThanLooseBoards() {
        assertThat(number(solve("built-up-column", STRUT + " l1=700 n_c=0.5"), "lambda_red"))
                .isCloseTo(4100 * Math.sqrt(12) / 50, withinPercentage(0.01));
    }

    @Test
    void theSearchTakesTheFewestNailsThatHold() {
        // φ ≥ 145/(300·1.287) allows λ = 89.4, so μ² ≤ 2.305 and n_c ≥ 36.5.
        assertThat(solve("built-up-column", STRUT + " l1=700").design()).isEqualTo(Map.of("n_c", 40.0));
    }

    @Test
    void aThickNailCountsAsATenthOfTheThinnestBoard() {
        assertThat(number(solve("built-up-column", STRUT + " l1=700 n_c=8 nail_d=6"), "k_c"))
                .isCloseTo(0.4, within(1e-9));
    }

    @Test
    void aBeamFailsWhenItsPlatesDoNotFit() {
        // M = 30 kN·m needs 1.5·30·(1.5/0.5)/9.9 = 13.6 plates, and 1 m takes only 9; σ = 30/(0.775·4167) = 9.3 MPa.
        Worksheet sheet = solve(
                "built-up-beam",
                "scheme=thirds N=30 l=3 b=100 h_bar=250 layers=2 gamma_f=1.2 deflection_limit=200" + PINE);
        assertThat(number(sheet, "n")).isEqualTo(14);
        assertThat(sheet.checks())
                .filteredOn(Line.Comparison::violated)
                .extracting(Line.Comparison::name)
                .containsExactly("plates-fit");
    }

    @Test
    void aBeamHasTwoOrThreeBars() {
        assertThatThrownBy(() -> solve(
                        "built-up-beam", "scheme=uniform q=9 l=5 layers=4 gamma_f=1.2 deflection_limit=200" + PINE))
                .hasMessageContaining("2 or 3");
    }
}
