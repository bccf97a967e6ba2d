package vrubka.grader.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

class ReadingPropertiesTest {
    private static final String PIECES =
            "1|0|10|265|999|,|.| |-|−|e|·|x|^|²|⁻|(|)|/|=|°|'|%|кН|м|см|кв|Па|шт|не|да|ok|N"
                    + "|{|}|[|]|:|\"|«|»|\\|\\u|\n|//|/*|*/|#|null|\"a\":|\u00A0";

    /** Random characters seldom get far into a parser; random pieces of real answers do. */
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> pieces =
                Arbitraries.of(PIECES.split("\\|")).list().ofMaxSize(8).map(list -> String.join("", list));
        return Arbitraries.oneOf(
                pieces, pieces.map(text -> "7" + text), Arbitraries.strings().ofMaxLength(20));
    }

    @Property(seed = "1", tries = 3000)
    void noTextBreaksTheReadingOfAnAnswer(@ForAll("texts") String text, @ForAll Unit unit) {
        for (Reading reading :
                List.of(Asked.read(text, unit), AnswerReader.read(new Typed.Written(text), Asked.VERDICT))) {
            if (reading instanceof Reading.Amount amount) {
                assertThat(amount.number()).isFinite();
            } else if (reading instanceof Reading.Unreadable unreadable) {
                assertWorded(unreadable.cause());
            }
        }
    }

    @Property(seed = "2", tries = 3000)
    void noEditBreaksTheReadingOfAFile(@ForAll("texts") String edit, @ForAll @IntRange(max = 60) int place) {
        var file = new StringBuilder("{\"format\":1,\"student\":\"А\",\"answers\":{\"t\":{\"N\":7.5,\"M\":\"да\"}}}");
        assertReadOrRefused(file.insert(place, edit).toString().getBytes(UTF_8));
    }

    @Property(seed = "3", tries = 500)
    void noBytesBreakTheReadingOfAFile(@ForAll byte[] bytes) {
        assertReadOrRefused(bytes);
    }

    @Property(seed = "4")
    void whatIsPrintedReadsBack(
            @ForAll int digits,
            @ForAll @IntRange(min = -12, max = 3) int order,
            @ForAll Unit unit,
            @ForAll Language language) {
        double value = digits * Math.pow(10, order);
        String printed = Numbers.print(value, 4, language) + " " + unit.symbol().in(language);
        assertThat(Asked.read(printed, unit)).isEqualTo(new Reading.Amount(Numbers.round(value, 4)));
    }

    private static void assertReadOrRefused(byte[] file) {
        try {
            Submission read = SubmissionReader.read(file);
            read.warnings().forEach(ReadingPropertiesTest::assertWorded);
            AnswerForm.read(List.of(Asked.step("N", Unit.KN)), read.answersTo("t"))
                    .warnings()
                    .forEach(ReadingPropertiesTest::assertWorded);
        } catch (InputException e) {
            assertWorded(e.reason());
        }
    }

    private static void assertWorded(Text text) {
        assertThat(text.in(Language.RU)).isNotBlank().isNotEqualTo(text.in(Language.EN));
    }
}
