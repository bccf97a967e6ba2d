package vrubka.solver.types.roofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Options;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;

/** Hand mechanics for what the reference cases do not reach. */
class BeamsAndRoofsTest {
    private static final String PINE = " species=pine grade=2 service_class=1 ";
    private static final String GLULAM = "l=15 spacing=5.5 slope=0.1 g=0.59 g_n=0.43 snow_district=3 l_brace=3" + PINE;
    private static final String PLYWOOD =
            "l=15 spacing=4.9 slope=0.04 g=0.76 g_n=0.59 snow_district=4 l_brace=3 x_joint=1.3" + PINE;
    private static final String BOX = PLYWOOD + "h=1500 h_f=190 b_f=297 ";
    private static final String DECK = "scheme=single l=1.5 step=300 alpha=0 g=0.5 snow_district=2" + PINE;
    private static final String PURLIN =
            "scheme=continuous l=4.5 spacing=1.5 slope=0 g=0.6 own_weight=0 snow_district=2" + PINE;

    @Test
    void aLevelBeamIsMostStressedAtMidspan() {
        for (Worksheet sheet : List.of(
                solve("glulam-beam", GLULAM + "b=180 h=1500 slope=0"), solve("plywood-beam", BOX + "t_w=15 slope=0"))) {
            assertThat(number(sheet, "x")).isCloseTo(7.35, within(1e-9));
            assertThat(number(sheet, "h_x")).isEqualTo(1500);
        }
    }

    @Test
    void aGlulamBeamWithNoBracesFailsByStabilityAlone() {
        Worksheet sheet = solve("glulam-beam", GLULAM + "b=180 h=1500 l_brace=15");
        // φ_M = 140·180²·1.13/(15000·1500) = 0.2278; 399.6 kN·m / (0.2278·67500 cm³) = 25.99 MPa against 22.5·0.66·0.8.
        assertThat(failed(sheet)).containsExactly("lateral-stability");
        assertThat(utilisation(sheet, "lateral-stability")).isCloseTo(25.99 / 11.88, withinPercentage(0.1));
    }

    @Test
    void aGlulamBeamIsDesignedInWholeLayersAndOneFewerFails() {
        Worksheet best = solve("glulam-beam", GLULAM + "b=140");
        double depth = number(best, "h");
        assertThat(best.holds()).isTrue();
        assertThat(depth % 33).isZero();
        assertThat(solve("glulam-beam", GLULAM + "b=140 h=" + (depth - 33)).holds())
                .isFalse();
    }

    @Test
    void anyDepthWithinTheRuleIsAdmittedAndOneBeyondItOnlyWarns() {
        assertThat(choice(solve("glulam-beam", GLULAM), "h").admits().test(1500))
                .isTrue();
        Worksheet tooDeep = solve("glulam-beam", GLULAM + "b=180 h=2000");
        assertThat(tooDeep.holds()).isTrue();
        assertThat(tooDeep.warnings()).hasSize(1);
    }

    @Test
    void thePrincipalStressIsComparedWithTheCurveAtItsOwnAngle() {
        // σ = 2.005 and τ = 3.277 MPa give 4.430 MPa at 36.5°, where the curve has 5.5 − 0.75·0.649.
        assertThat(utilisation(solve("plywood-beam", BOX + "t_w=15"), "principal-stress"))
                .isCloseTo(4.430 / 5.013, withinPercentage(0.1));
    }

    @Test
    void onlyASlenderWebIsCheckedForBuckling() {
        // The panel is 1300 × 846: k_и = 17.13, k_τ = 2.875; σ = 1.126 and τ = 6.018 MPa; (1000/846)² = 1.397.
        assertThat(utilisation(solve("plywood-beam", BOX + "t_w=10"), "web-buckling"))
                .isCloseTo((1.126 / 17.13 + 6.018 / 2.875) / 1.397, withinPercentage(0.1));
        assertThat(solve("plywood-beam", BOX + "t_w=18").checks())
                .extracting(Line.Comparison::name)
                .doesNotContain("web-buckling");
    }

    @Test
    void anUprightPanelBucklesInShearAcrossItsLength() {
        Worksheet sheet = solve("plywood-beam", BOX + "t_w=10 x_joint=0.4");
        // The panel is 400 × 828: k_и = 30, and k_τ = 2.45 − 0.3·0.07 for sides 2.07 to 1.
        double expected = number(sheet, "sigma_2") / (30 * Math.pow(1000 / 828.0, 2))
                + number(sheet, "tau_2") / (2.429 * Math.pow(1000 / 400.0, 2));
        assertThat(utilisation(sheet, "web-buckling")).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "h=1300", "h_f=190", "t_w=21", "b_f=180", "h=1500 b_f=250"})
    void aPlywoodBeamIsDesignedAroundWhateverIsGiven(String sizes) {
        Worksheet sheet = solve("plywood-beam", PLYWOOD + sizes);
        assertThat(sheet.holds()).isTrue();
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void thePracticumsOwnPlywoodBeamIsNotWasteful() {
        String roof = PLYWOOD + "l=18 spacing=6 slope=0.05 g=0.69 g_n=0.58 snow_district=2 ";
        Worksheet printed = solve("plywood-beam", roof + "h=1500 h_f=190 b_f=250 t_w=15");
        assertThat(printed.holds()).isTrue();
        assertThat(printed.warnings()).isEmpty();
        assertThat(printed.timber())
                .isLessThan(1.3 * solve("plywood-beam", roof).timber());
    }

    @ParameterizedTest
    @CsvSource({"single, 150, 0.6", "single, 160, 1.2", "double, 150, 0.36", "double, 600, 1.2"})
    void aBoardTakesItsShareOfTheWorker(String scheme, int step, double share) {
        Worksheet sheet = solve("decking", DECK + "b=100 t=40 scheme=" + scheme + " step=" + step);
        assertThat(number(sheet, "M_2")).isCloseTo(0.07 * 0.5 * step / 1000 * 2.25 + 0.21 * share * 1.5, within(1e-9));
    }

    @Test
    void aDeckIsDesignedOfFlatBoardsThoughABattenIsAdmitted() {
        // M_2 = 0.4016 kN·m needs 26.0 cm³ at 1.2·12.87 MPa: 100 × 40 has 26.7, and 75 × 50 is a batten.
        Worksheet sheet = solve("decking", DECK);
        assertThat(sheet.design()).isEqualTo(Map.of("b", 100.0, "t", 40.0));
        assertThat(choice(sheet, "b").admits().test(75)).isTrue();
        assertThat(solve("decking", DECK + "t=50").design()).containsEntry("b", 75.0);
        assertThat(solve("decking", DECK + "step=90").design()).containsEntry("b", 75.0);
    }

    @Test
    void aSolidPurlinIsDesignedNoDeeperThanThreeWidths() {
        // M = 3·4.5²/16 = 3.80 kN·m needs 295 cm³: 50 × 200 and 60 × 175 have it, but only the latter is within 3b.
        // At l = 4.8 it needs 336: 60 × 200 is too deep, so 75 × 175 is taken.
        assertThat(solve("purlin", PURLIN + "scheme=hinged").design()).isEqualTo(Map.of("b", 60.0, "h", 175.0));
        assertThat(solve("purlin", PURLIN + "scheme=hinged l=4.8").design()).isEqualTo(Map.of("b", 75.0, "h", 175.0));
    }

    @Test
    void aContinuousPurlinIsDesignedInUsualProportionsThoughAnyStockSizeIsAdmitted() {
        // M = 3·4.5²/12 = 5.06 kN·m needs 393 cm³: two 40 × 175 have 408, and 32 × 200 is more than 5b deep.
        Worksheet sheet = solve("purlin", PURLIN);
        assertThat(sheet.design()).isEqualTo(Map.of("b", 40.0, "h", 175.0, "nail_d", 3.5));
        assertThat(choice(sheet, "h").admits().test(250)).isTrue();
        assertThat(solve("purlin", PURLIN + "b=32").design()).containsEntry("h", 200.0);
    }

    @Test
    void crushingLimitsANailInAThinBoard() {
        // 0.55·2.5·0.5·0.66 = 0.454 kN, against (3.1·0.25 + 0.012·1.75²)·√0.66 = 0.659 in bending.
        Worksheet sheet = solve("purlin", PURLIN + "b=25 h=225 nail_d=5");
        assertThat(number(sheet, "T_nail")).isCloseTo(0.45375, within(1e-9));
        assertThat(number(sheet, "n")).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({
        "glulam-beam, b=180 h=150, slope",
        "glulam-beam, slope=10, slope",
        "glulam-beam, g=0.43 g_n=0.59, g_n",
        "glulam-beam, l_brace=30, l_brace",
        "plywood-beam, grade=3, grade",
        "plywood-beam, x_joint=8, x_joint",
        "plywood-beam, h=1500 h_f=600, h_f",
        "decking, step=30, step",
        "purlin, b=5 h=150 nail_d=4, nail_d",
        "purlin, l=0.4 b=50 h=150 nail_d=4, nail_d"
    })
    void senselessDataAreRefusedByName(String type, String change, String key) {
        String sound = Map.of("glulam-beam", GLULAM, "plywood-beam", PLYWOOD, "decking", DECK)
                .getOrDefault(type, PURLIN);
        assertThatThrownBy(() -> solve(type, sound + change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key);
    }

    private static List<String> failed(Worksheet sheet) {
        return sheet.checks().stream()
                .filter(Line.Comparison::violated)
                .map(Line.Comparison::name)
                .toList();
    }

    private static double utilisation(Worksheet sheet, String name) {
        return sheet.checks().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow()
                .condition()
                .utilisation();
    }

    private static Options choice(Worksheet sheet, String key) {
        return sheet.all(Line.Choice.class).stream()
                .filter(choice -> choice.quantity().key().equals(key))
                .findFirst()
                .orElseThrow()
                .options();
    }
}
