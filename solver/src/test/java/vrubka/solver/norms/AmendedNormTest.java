package vrubka.solver.norms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.Solver;
import vrubka.solver.Tasks;
import vrubka.solver.calc.Worksheet;

/** Each difference of the amended norm, by hand. */
class AmendedNormTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // 15 · 0.66 · m_в · 0.8
                "tension | scheme=notches b=100 h=200 c=30 service_class=2 | R_t | 7.128 | 7.92",
                "tension | scheme=notches b=100 h=200 c=30 service_class=4 | R_t | 5.94 | 6.732",
                "tension | scheme=notches b=100 h=200 c=30 service_class=4б | R_t | 5.94 | 5.94",
                "resistance | kind=bending b=100 h=200 regime=G temperature=20 life=50 | m_dl | 0.8 | 0.66",
                // 4.5 · m_дл, and m_см = 1.15 only in regimes briefer than snow
                "resistance | kind=crushing alpha=90 b=100 h=200 regime=G temperature=20 life=50 | R | 4.14 | 2.97",
                // 8 kN · (2 m)³ / (48 · 666.7 kN·m²), and the same over 0.9
                "bending | scheme=midspan N=10 l=2 b=100 h=200 gamma_f=1.25 deflection_limit=200 | f | 2 | 2.2222",
                // 1.5 or 1.15 · 15 · 0.66
                "built-up-beam | scheme=uniform q=9 l=5 b=150 h_bar=175 layers=2 gamma_f=1.2 deflection_limit=200 | T | 14.85 | 11.385",
                // 1 or 1.5 MPa · π · 8 · 70 · 0.66
                "withdrawal | fastener=screw d=8 length=100 thread=70 a=19 c=150 n=1 | T | 1.1611 | 1.7417",
                // 0.3 or 0.45 · 10 · 2 · 0.66; 0.5 or 0.75 · 5 · 2 · 0.66
                "dowel-capacity | material=oak planes=2 alpha=0 a=50 c=100 d=20 n=2 | T_c | 3.96 | 5.94",
                "dowel-capacity | material=oak planes=2 alpha=0 a=50 c=100 d=20 n=2 | T_a | 3.3 | 4.95",
                // 211.59 kN over 235 or 230 MPa
                "metal-timber-truss | l=25 spacing=5 g=0.55 b=190 h=396 e=0 snow_district=1 | A_bottom | 9.004 | 9.1997",
                // 13 or 19.5 · 0.66
                "decking | scheme=single g=0.2 step=300 l=1.2 alpha=10 b=100 t=32 snow_district=2 grade=3 | R_b | 8.58 | 12.87"
            })
    void differsFromTheCourseWhereItShould(String type, String given, String key, double course, double amended) {
        Worksheet sheet = Tasks.solve(type, "species=pine grade=1 service_class=1 " + given);
        assertThat(Tasks.number(sheet, key)).isCloseTo(course, withinPercentage(0.01));
        assertThat(Tasks.number(Solver.solve(sheet.task().under(Norms.SP64_2023)), key))
                .isCloseTo(amended, withinPercentage(0.01));
    }
}
