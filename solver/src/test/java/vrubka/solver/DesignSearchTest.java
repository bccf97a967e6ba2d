package vrubka.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.norms.Norms;
import vrubka.solver.text.Language;
import vrubka.solver.timber.Lumber;

class DesignSearchTest {
    private static final String PINE = " species=pine grade=1 service_class=1";
    private static final String TIE = "scheme=notches c=30" + PINE;

    @Test
    void takesTheStockSizeWithTheLeastTimber() {
        // 100 kN / 7.92 MPa = 126.3 cm²: 50 × 275 nets only 122.5, and 60 × 250 nets 132.
        assertThat(solve("tension", TIE + " N=100").design()).isEqualTo(Map.of("b", 60.0, "h", 250.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheme=uniform q=4", "scheme=cantilever-tip N=3 l=2", "scheme=offset N=17 a=1.1"})
    void agreesWithTryingEverySize(String load) {
        String beam = "l=4.5 gamma_f=1.2 deflection_limit=200 " + load + PINE;
        Lumber lumber = Lumber.of(Norms.COURSE);
        double least = lumber.thicknesses().tried().stream()
                .flatMap(
                        b -> lumber.widths(b).tried().stream().map(h -> solve("bending", beam + " b=" + b + " h=" + h)))
                .filter(Worksheet::holds)
                .mapToDouble(sheet -> number(sheet, "b") * number(sheet, "h"))
                .min()
                .orElseThrow();
        assertThat(solve("bending", beam).timber()).isEqualTo(least);
    }

    @Test
    void keepsAGivenSizeThatIsNotInTheGrid() {
        // 126.3 cm² / 18 cm + 3 cm = 10.02 cm.
        assertThat(solve("tension", TIE + " N=100 b=180").design()).isEqualTo(Map.of("h", 125.0));
    }

    @Test
    void takesTheStrongestWhenNothingHolds() {
        Worksheet sheet = solve("tension", TIE + " N=900");
        assertThat(sheet.design()).isEqualTo(Map.of("b", 250.0, "h", 250.0));
        assertThat(sheet.holds()).isFalse();
    }

    @Test
    void aNotchKeepsItsDetailingRules() {
        Worksheet sheet = solve("notch-joint", "N_c=60 alpha=30 b=150 h=200" + PINE);
        assertThat(sheet.holds()).isTrue();
        assertThat(number(sheet, "h_cut")).isBetween(20.0, 200 / 3.0);
        assertThat(number(sheet, "l_sh")).isBetween(300.0, 10 * number(sheet, "h_cut"));
    }

    @Test
    void aGivenSizeThatBreaksARuleWarnsAndLeavesTheVerdict() {
        Worksheet sheet = solve("notch-joint", "N_c=30 alpha=30 b=150 h=200 l_sh=250" + PINE);
        assertThat(sheet.holds()).isTrue();
        assertThat(sheet.warnings())
                .singleElement()
                .matches(text -> text.in(Language.EN).contains("1.5 chord depths"));
    }
}
