package vrubka.solver.types.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Worksheet;

/** The schemes and branches that the reference cases do not reach, worked by hand. */
class SolidMembersTest {
    private static final String PINE = " species=pine grade=2 service_class=1";
    private static final String STRUT = "l=3 ends_x=pinned-pinned ends_y=pinned-pinned" + PINE;

    /** 100 × 200 mm over 2 m: EI = 666.7 kN·m², 140·b²/(l·h) = 3.5; the load factor is 1.25. */
    @ParameterizedTest
    @CsvSource({
        "scheme=midspan N=10, 5, 5, 4.725, 2, 10",
        "scheme=cantilever-tip N=5, 10, 5, 6.125, 16, 20",
        "scheme=cantilever-uniform q=5, 10, 10, 8.89, 12, 20",
        "scheme=offset N=10 a=1.5, 3.75, 7.5, 5.042, 1.3975, 10"
    })
    void beams(String load, double moment, double shear, double phi, double deflection, double allowed) {
        Worksheet sheet = solve("bending", load + " l=2 b=100 h=200 gamma_f=1.25 deflection_limit=200" + PINE);
        assertThat(Stream.of("M", "Q", "phi_M", "f", "f_lim")
                        .mapToDouble(key -> number(sheet, key))
                        .toArray())
                .containsExactly(new double[] {moment, shear, phi, deflection, allowed}, within(0.001));
    }

    @Test
    void aNarrowBeamFailsByLateralBucklingAlone() {
        // σ = 4.5 kN·m / 333.3 cm³ = 13.5 MPa in grade 1 (13.86), but φ_M = 140·32²/(3000·250)·1.13 = 0.216.
        Worksheet sheet = solve(
                "bending", "scheme=uniform q=4 l=3 b=32 h=250 gamma_f=1.2 deflection_limit=200" + PINE + " grade=1");
        assertThat(sheet.checks())
                .filteredOn(Line.Comparison::violated)
                .extracting(Line.Comparison::name)
                .containsExactly("lateral-stability");
    }

    @ParameterizedTest
    @CsvSource({"50, 300", "60, 280"})
    void aHoleOverAQuarterOfTheSectionLowersTheDesignArea(double hole, double area) {
        assertThat(number(solve("compression", STRUT + " scheme=hole b=150 h=200 h1=" + hole), "F_calc"))
                .isCloseTo(area, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"h1=0, 15.84", "h1=20, 14.85", "h1=0 grade=1, 15.84"})
    void onlyAnUncutLogHasTheLogsResistance(String cut, double resistance) {
        assertThat(number(solve("compression", STRUT + " scheme=round d=200 " + cut), "R_c"))
                .isCloseTo(resistance, within(1e-9));
    }

    @Test
    void aStockyStrutIsLimitedByItsNetSection() {
        // φ·F = 0.957 · 300 cm² exceeds F_net = 240 cm².
        assertThat(number(solve("compression", STRUT + " scheme=hole b=150 h=200 h1=40 l=1"), "N_ult"))
                .isCloseTo(14.85 * 24, within(1e-9));
    }

    @Test
    void tooSlenderAStrutFailsHoweverLightItsLoad() {
        assertThat(solve("compression", STRUT + " scheme=hole b=75 h=200 h1=20 N=1")
                        .holds())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"199, 150", "200, 170"})
    void holesMergeBelowTwoHundredMillimetres(double distance, double area) {
        assertThat(number(solve("tension", "scheme=holes b=100 h=200 d=20 h1=15 c=300 a=" + distance + PINE), "F_net"))
                .isCloseTo(area, within(1e-9));
    }
}
