package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource({
        "m_{п} не из того столбца, m_{п} не из того столбца",
        "τ взято на оси, τ взято на оси",
        "x по формуле, x по формуле",
        "в ответе нет числа, В ответе нет числа",
        "a factor is left out, A factor is left out",
        "'', ''"
    })
    void aSentenceGetsACapitalButASymbolDoesNot(String text, String expected) {
        assertThat(Markup.sentence(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "R_{c}^{A}, R_c^A, R<sub>c</sub><sup>A</sup>",
        "{a}_{b, {a}_{b, {a}_{b",
        "x_{a_{b}}, x_{a_b}, x_{a<sub>b</sub>}",
        "x_{}<, x_<, x&lt;"
    })
    void aScriptHoldsNoBraces(String text, String plain, String html) {
        assertThat(Markup.plain(text)).isEqualTo(plain);
        assertThat(Markup.html(text)).isEqualTo(html);
    }
}
