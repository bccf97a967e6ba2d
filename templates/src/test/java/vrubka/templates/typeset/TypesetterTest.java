package vrubka.templates.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.solver.expr.Formulas.abs;
import static vrubka.solver.expr.Formulas.max;
import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Formulas.sin;
import static vrubka.solver.expr.Formulas.sqrt;
import static vrubka.solver.expr.Formulas.tan;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.DEG;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;

import org.junit.jupiter.api.Test;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Formulas;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Language;

class TypesetterTest {
    private static final Expr A = new Expr.Named("a", 50, MM);
    private static final Expr B = new Expr.Named("b", 1.25, M);
    private static final Expr ALPHA = new Expr.Named("α", 30, DEG);
    private static final Typesetter SYMBOLS = Typesetter.inSymbols(key -> key, Language.RU);
    private static final Typesetter NUMBERS = Typesetter.inNumbers(Language.RU);

    @Test
    void bracketsOnlyWhereTheyAreNeeded() {
        assertThat(text(A.plus(B.minus(A)))).isEqualTo("a + b − a");
        assertThat(text(A.minus(B.minus(A)))).isEqualTo("a − (b − a)");
        assertThat(text(A.times(B.plus(A)).over(B.times(2)))).isEqualTo("a · (b + a) / (2 · b)");
        assertThat(text(min(A, B, max(A, B).leftOut(Mistake.WRONG_SIGN)))).isEqualTo("min(a; b; max(a; b))");
        assertThat(text(sin(ALPHA).pow(3).times(tan(ALPHA.times(2))))).isEqualTo("sin³\u202fα · tg(2 · α)");
        assertThat(text(Formulas.ceil(abs(A.over(B))))).isEqualTo("⌈|a / b|⌉");
    }

    @Test
    void numbersKeepTheirUnits() {
        assertThat(NUMBERS.set(B.squared().minus(A.times(A))).text())
                .isEqualTo("(1,25\u00a0м)² − 50\u00a0мм · 50\u00a0мм");
        assertThat(NUMBERS.set(A.in(CM).squared().times(0.5).as(KN)).text()).isEqualTo("(0,5 · 5²)\u00a0кН");
    }

    @Test
    void numeralsFollowTheLanguage() {
        assertThat(new Numerals(Language.RU).rounded(-76.0321)).isEqualTo("−76,03");
        assertThat(new Numerals(Language.EN).rounded(0.00123456)).isEqualTo("0.001235");
        assertThat(new Numerals(Language.RU).rounded(1234567.8)).isEqualTo("1\u202f234\u202f568");
        assertThat(new Numerals(Language.RU).rounded(1687.5)).isEqualTo("1687,5");
        assertThat(new Numerals(Language.RU).rounded(7.4052)).isEqualTo("7,405");
    }

    @Test
    void aFractionsBarTakesThePlaceOfBrackets() {
        assertThat(html(A.plus(B).over(B.squared())))
                .isEqualTo("<span class=\"frac\" style=\"vertical-align:-0.75em\">"
                        + "<span class=\"num\">a + b</span><span class=\"den\">b<sup>2</sup></span></span>");
    }

    @Test
    void rootsAndBracketsGrowWithWhatTheyHold() {
        assertThat(html(sqrt(A.times(B)))).contains("height:1.45em");
        assertThat(html(sqrt(A.over(B)))).contains("height:2.95em");
        assertThat(html(A.plus(B).squared())).isEqualTo("(a + b)<sup>2</sup>");
        assertThat(html(A.over(B).squared()))
                .startsWith("<span class=\"fence round opening\" style=\"height:2.9em")
                .contains("class=\"raised\"");
    }

    @Test
    void markupIsSetAndEverythingElseEscaped() {
        assertThat(Html.of("R_{с}^{А} < 5 & {x}").source()).isEqualTo("R<sub>с</sub><sup>А</sup> &lt; 5 &amp; {x}");
        assertThat(Run.plain("R_{c}^{A}")).isEqualTo("R_c^A");
    }

    private static String text(Expr formula) {
        return SYMBOLS.set(formula).text();
    }

    private static String html(Expr formula) {
        return SYMBOLS.set(formula).html().source();
    }
}
