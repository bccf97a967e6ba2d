package vrubka.solver.types.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.Tasks.number;
import static vrubka.solver.Tasks.solve;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;

/** Expected values are worked from the lecture's tables. */
class ResistanceTest {
    private static final String OAK =
            "species=oak grade=2 service_class=2 b=150 h=200 regime=V temperature=20 life=50 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 22.5 · 1.3 · 0.66 · 0.9, along the grain whatever the name
            kind=compression                                   | 17.3745
            kind=crushing                                      | 17.3745
            kind=crushing alpha=0                              | 17.3745
            kind=bending gamma_n=1.1 fire_retardant=true       | 14.2155
            kind=bending regime=ZH temperature=-30 life=150    | 16.848
            # Between 22.5 · 1.3 and 4.5 · 2; from regime Г on the latter takes 1.15
            kind=crushing alpha=30                             | 13.5606
            kind=crushing alpha=90                             | 5.346
            kind=crushing alpha=30 regime=G                    | 17.146
            kind=crushing alpha=90 regime=K                    | 10.2465
            # 2.7 · 2 · (1 + 80/100)
            kind=crushing-local l_cr=88                        | 5.7737
            # Rows 5в and 6а, or 5г and 6б; shear ages as tension does
            kind=shear                                         | 2.471
            kind=shear alpha=45 life=75                        | 1.3216
            kind=shear alpha=90 glued=true                     | 0.8108
            kind=shear-bending                                 | 1.8533
            kind=shear-bending glued=true layer=19 h=900       | 1.9112
            # m_б = 0.875, m_сл = 1.05, m_гн = 0.85 at r/a = 175
            kind=bending glued=true h=900                      | 15.2027
            kind=bending glued=true h=900 layer=26 r_bend=4550 | 13.5684
            # Row 2б with m_гн = 0.65, and neither m_б nor m_сл
            kind=tension glued=true h=900 layer=26 r_bend=4550 | 6.7761
            # A solid board bends across its depth: row 1а, m_гн = 0.9
            kind=compression h=25 r_bend=5000                  | 13.5521
            """)
    void takesTheFactorsThatApply(String given, double resistance) {
        Worksheet sheet = solve("resistance", OAK + given);
        assertThat(number(sheet, "R")).isCloseTo(resistance, withinPercentage(0.01));
        assertThat(sheet.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"kind=bending weakened=true", "kind=compression alpha=30", "kind=crushing r_bend=5000"})
    void warnsOfDataThatDoNotBearOnTheStress(String given) {
        Worksheet sheet = solve("resistance", OAK + given);
        assertThat(number(sheet, "R")).isCloseTo(17.3745, withinPercentage(0.01));
        assertThat(sheet.warnings()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "kind=tension grade=3, grade",
        "kind=bending temperature=51, temperature",
        "kind=bending life=0, life",
        "kind=bending regime=X, regime",
        "kind=bending h=600, glued",
        "kind=bending glued=true layer=50, layer",
        "kind=bending glued=true r_bend=4900, r_bend",
        "kind=crushing alpha=100, alpha",
        "kind=crushing-local, l_cr"
    })
    void refusesWhatTheNormDoesNotCover(String given, String key) {
        assertThatThrownBy(() -> solve("resistance", OAK + given))
                .isInstanceOf(InputException.class)
                .hasMessageContaining('"' + key + '"');
    }
}
