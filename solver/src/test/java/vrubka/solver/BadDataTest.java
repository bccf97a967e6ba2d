package vrubka.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vrubka.solver.Tasks.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

class BadDataTest {
    private static final String BEAM =
            "scheme=offset N=10 l=4 a=1 b=100 h=200 gamma_f=1.2 deflection_limit=200 species=pine grade=2 service_class=1";
    private static final String TIE = "scheme=notches c=30 b=100 h=200 species=pine grade=2 service_class=1";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b=0 | \"b\" must be greater than zero",
                "N=-5 | \"N\" must be greater than zero",
                "l=4500 | \"l\" is 4500",
                "h=tall | \"h\" must be a number",
                "grade=1.5 | whole number from 1 to 3",
                "service_class=5 | whole number from 1 to 4",
                "species=teak | it is one of: pine",
                "scheme=uniform | \"q\" is missing",
                "a=4 | less than the span",
                "gama_n=0.95 | did you mean \"gamma_n\""
            })
    void aBeamsBadDatumIsNamed(String change, String message) {
        assertThatThrownBy(() -> solve("bending", BEAM + " " + change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"grade=3, no resistance in tension", "c=200, whole section", "n=50, did you mean \"N\""})
    void aTiesBadDatumIsNamed(String change, String message) {
        assertThatThrownBy(() -> solve("tension", TIE + " " + change)).hasMessageContaining(message);
    }

    @Test
    void aDatumOfNoUseGetsAWarning() {
        assertThat(solve("tension", TIE + " length=3").warnings())
                .singleElement()
                .matches(text -> text.in(Language.RU).contains("«length»"));
    }

    @Test
    void typesAreFoundByNameOrTableInAnySpelling() {
        assertThat(TaskTypes.select("1,1")).isEqualTo(TaskTypes.select("Tension"));
        assertThatThrownBy(() -> TaskTypes.select("bendign")).hasMessageContaining("did you mean \"bending\"");
    }
}
