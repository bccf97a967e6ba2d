package vrubka.grader.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.calc.Question;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.Language;

class AnswerFormTest {
    private static final List<Question> STEPS = Stream.of(
                    "q", "Q", "q_n", "Q_n", "M", "R_c", "T_cr", "e", "F_net", "sigma", "lambda_y", "phi", "tau", "xi")
            .map(key -> Asked.step(key, Unit.ONE))
            .toList();

    @ParameterizedTest
    @CsvSource({
        "f_NET,F_net",
        "Fnet,F_net",
        "' F net ',F_net",
        "F_{net},F_net",
        "М,M",
        "Μ,M",
        "м,M",
        "R_с,R_c",
        "Т_сr,T_cr",
        "е,e",
        "σ,sigma",
        "SIGMA,sigma",
        "λ_у,lambda_y",
        "φ,phi",
        "ϕ,phi",
        "τ,tau",
        "ξ,xi",
        "q,q",
        "Q,Q",
        "' Q',Q",
        "qn,q_n"
    })
    void forgivesAKeyThatCanMeanOnlyOneStep(String typed, String step) {
        AnswerForm form = read('"' + typed + "\": 5");
        assertThat(form.readings()).isEqualTo(Map.of(step, new Reading.Amount(5)));
        assertThat(form.warnings()).isEmpty();
    }

    @Test
    void aKeyThatFitsTwoStepsIsTakenOnlyWhenOneOfThemIsLeft() {
        assertThat(read("Q_N: 5").readings()).isEmpty();
        assertThat(warnings(read("Q_N: 5"))).singleElement().asString().contains("q_n, Q_n");
        assertThat(read("Q_N: 5, q_n: 2").readings())
                .isEqualTo(Map.of("Q_n", new Reading.Amount(5), "q_n", new Reading.Amount(2)));
    }

    @Test
    void anUnknownKeyIsNotMarked() {
        AnswerForm form = read("sigam: 5, weight: 1");
        assertThat(form.readings()).isEmpty();
        assertThat(warnings(form).get(0)).contains("sigam", "Did you mean \"sigma\"?");
        assertThat(warnings(form).get(1)).contains("weight", "F_net").doesNotContain("Did you mean");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M: 1, M: 2 | 2 | \"M: 2\" was marked, not \"M: 1\"",
                "M: 1, m: 2 | 1 | \"M: 1\" was marked, not \"m: 2\"",
                "m: 1, M: 2 | 2 | \"M: 2\" was marked, not \"m: 1\"",
                "M: 1, M: null | 1 | more than once",
                "M: null, m: 2 | 2 | more than once",
                "M: 1, M: \"1,0\" | 1 | more than once"
            })
    void aRepeatedKeyIsReported(String entries, double counted, String warning) {
        AnswerForm form = read(entries);
        assertThat(form.reading("M")).isEqualTo(new Reading.Amount(counted));
        assertThat(warnings(form)).singleElement().asString().contains(warning);
    }

    @Test
    void aListOrAnObjectSpoilsOnlyItsOwnStep() {
        AnswerForm form = read("q: [76], Q: {value: 1}, e: 1e999, xi: NaN, M: 3");
        assertThat(Stream.of("q", "Q", "e", "xi").map(form::reading)).hasOnlyElementsOfType(Reading.Unreadable.class);
        assertThat(form.reading("M")).isEqualTo(new Reading.Amount(3));
        assertThat(form.reading("tau")).isEqualTo(new Reading.Missing());
    }

    @Test
    void aFloodOfWarningsIsCutShort() {
        assertThat(warnings(read("nonsense: 1,\n".repeat(100)))).hasSize(21).endsWith("Further warnings: 80.");
    }

    private static AnswerForm read(String entries) {
        byte[] file = ("{answers: {t: {" + entries + "}}}").getBytes(UTF_8);
        return AnswerForm.read(STEPS, SubmissionReader.read(file).answersTo("t"));
    }

    private static List<String> warnings(AnswerForm form) {
        return form.warnings().stream().map(text -> text.in(Language.EN)).toList();
    }
}
