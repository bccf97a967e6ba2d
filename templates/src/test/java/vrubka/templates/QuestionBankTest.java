package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import vrubka.generator.Dealer;
import vrubka.solver.TaskTypes;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.typeset.Box;

class QuestionBankTest {
    private static final Box A = Box.of("a");
    private static final Box B = Box.of("b");
    private static final Box SUM = Box.join(" + ", List.of(A, B));
    private static final Box PRODUCT = Box.join(" · ", List.of(A, B));

    private final QuestionBank bank = new QuestionBank(Language.RU);

    @Test
    void aFormulaReadsRightlyWithoutItsStyles() {
        var half = new Box.Fraction(A, B);
        Map<Box, String> lines = Map.of(
                new Box.Fraction(PRODUCT, B),
                "a · b / b",
                new Box.Fraction(SUM, PRODUCT),
                "(a + b) / (a · b)",
                new Box.Fraction(half, half),
                "(a/b) / (a/b)",
                Box.join(" · ", List.of(half, A)),
                "(a / b) · a",
                Box.join(" = ", List.of(A, half, B)),
                "a = a / b = b",
                new Box.Root(SUM),
                "√(a + b)",
                new Box.Root(half),
                "√(a / b)",
                new Box.Fenced(Box.Fence.CEILING, half),
                "⌈a / b⌉",
                new Box.Fenced(Box.Fence.ROUND, Box.join(" − ", List.of(A, half))),
                "(a − a / b)");

        lines.forEach((box, line) -> assertThat(inMoodle(box).wholeText()).isEqualTo(line));
    }

    @Test
    void withItsStylesAFractionHasTwoStoreysAndNoSlash() {
        Element formula = inMoodle(new Box.Fraction(SUM, PRODUCT));
        formula.select("[style=display:none]").remove();

        assertThat(formula.select("[style*=grid] > span").eachText()).containsExactly("a + b", "a · b");
        assertThat(formula.wholeText()).isEqualTo("a + ba · b");
    }

    @Test
    void keysAreShortAndTheStudentIsToldOfTheDot() {
        String question = bank.question(variants("bending", "s").findFirst().orElseThrow(), 1);

        assertThat(Pattern.compile("[=%](-?[\\d.]+):").matcher(question).results())
                .isNotEmpty()
                .allSatisfy(key -> assertThat(key.group(1).replaceAll("\\D", "").replaceAll("^0+|0+$", ""))
                        .hasSizeLessThan(5));
        assertThat(question).contains("точкой: 7.61");
    }

    @Test
    void namesDifferBetweenSeeds() {
        assertThat(Stream.of("осень", "весна")
                        .map(seed -> bank.question(
                                variants("tension", seed).findFirst().orElseThrow(), 1))
                        .map(question -> question.substring(0, question.indexOf("</name>"))))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.contains("Центральное растяжение, вариант 001"));
    }

    /** The teacher's guide exports thirty of each, and stock Moodle takes 2 MB. */
    @Test
    void theGuidesQuestionsLeaveRoomInTwoMegabytes() {
        int bytes = Stream.of("tension", "bending")
                .flatMap(type -> variants(type, "size").limit(10))
                .mapToInt(task -> bank.question(task, 1).getBytes(StandardCharsets.UTF_8).length)
                .sum();

        assertThat(3 * bytes).isLessThan(1_900_000);
    }

    private static Stream<Task> variants(String type, String seed) {
        return Stream.generate(
                new Dealer(TaskTypes.named(type), seed, Norms.COURSE, Revision.NEWEST, Map.of())::dealNext);
    }

    private static Element inMoodle(Box box) {
        return Jsoup.parse(MoodleHtml.of("<div>" + box.html().source() + "</div>"))
                .body();
    }
}
