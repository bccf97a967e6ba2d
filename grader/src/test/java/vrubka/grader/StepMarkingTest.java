package vrubka.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.grader.Work.mark;
import static vrubka.grader.Work.mistakes;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.expr.Mistake;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;

class StepMarkingTest {
    /** Problem 1.1 of the practicum: R_t = 6.336 MPa, F_net = 120 cm², N_ult = 76.032 kN. */
    private static final Task TIE = Work.task(
            "tension", "scheme=holes b=100 h=150 a=180 c=250 d=15 h1=7.5 species=fir grade=1 service_class=1");

    /** The same under 70 kN: σ = 5.833 MPa, and it holds. */
    private static final Task LOADED = TIE.withGiven(TIE.given().with("N", new Value.Amount(70)));

    /** Problem 1.3: R_c = 17.375, F_net = 247.5, F_calc = 300, λ = 77.94 and 103.92, φ = 0.2778, N_ult = 144.79. */
    private static final Task STRUT = Work.task(
            "compression",
            "scheme=hole b=150 h=200 l=4.5 h1=35 ends_x=pinned-pinned ends_y=pinned-pinned species=maple grade=2"
                    + " service_class=2");

    @ParameterizedTest
    @CsvSource({"122.4, CORRECT", "117.6, CORRECT", "122.5, WRONG", "117.5, WRONG"})
    void theToleranceIsTwoPercentInclusive(double area, Status status) {
        assertThat(mark(TIE, "F_net=" + area).step("F_net").status()).isEqualTo(status);
    }

    @Test
    void roundingThatAddsUpOverCorrectStepsIsStillCorrect() {
        // Each factor is 1.9 % high, so the product is 3.8 % above the reference.
        assertThat(mark(TIE, "R_t=6.456 F_net=122.3 N_ult=78.96").step("N_ult").status())
                .isEqualTo(Status.CORRECT);
    }

    @Test
    void aSlipCostsOnceAndIsNamed() {
        TaskMark mark = mark(TIE, "R_t=6.336 F_net=135 N_ult=85.5");
        assertThat(mistakes(mark.step("F_net"))).containsExactly("holes-not-merged");
        assertThat(mark.step("N_ult").status()).isEqualTo(Status.FOLLOW_THROUGH);
        assertThat(mark.score()).isEqualTo(66.7);
        assertThat(mark.mark()).isEqualTo(4);
    }

    @Test
    void aMiscopiedResultBesideACarriedSlipCostsOnlyThoseTwo() {
        assertThat(mark(TIE, "R_t=3.636 F_net=135 N_ult=85.5").step("N_ult").status())
                .isEqualTo(Status.FOLLOW_THROUGH);
    }

    @Test
    void aMissingStepIsRecomputedFromTheAnswersBeforeIt() {
        // φ = 3000/110² = 0.2479 is not written down; N = 17.375 · 0.2479 · 300 / 10.
        TaskMark mark = mark(STRUT, "lambda_y=110 N_ult=129.2");
        assertThat(mark.step("phi").status()).isEqualTo(Status.MISSING);
        assertThat(mark.step("N_ult").status()).isEqualTo(Status.FOLLOW_THROUGH);
    }

    @Test
    void followThroughTakesTheBranchOfTheStudentsOwnNumbers() {
        // Both slendernesses under 70: φ = 1 − 0.8 · 0.6².
        assertThat(mark(STRUT, "lambda_x=45 lambda_y=60 phi=0.712").step("phi").status())
                .isEqualTo(Status.FOLLOW_THROUGH);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-120, -76.03", "1.2e8, 7.603e7"})
    void implausibleValuesEarnNothingLater(double area, double capacity) {
        assertThat(mark(TIE, "F_net=" + area + " N_ult=" + capacity).score()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "9.6, m-dl-left-out",
        "4.435, wrong-grade",
        "63.36, power-of-ten",
        "-6.336, wrong-sign",
        "6, coarse-rounding",
        "6.72, m-dl-left-out wrong-grade",
        "96, m-dl-left-out power-of-ten",
        "7.1, ''"
    })
    void aMistakeIsNamedOnlyWhenItExplainsTheNumber(double resistance, String expected) {
        assertThat(String.join(" ", mistakes(mark(TIE, "R_t=" + resistance).step("R_t")))
                        .split(" ", -1))
                .containsExactlyInAnyOrder(expected.split(" ", -1));
    }

    @Test
    void theHintAdmitsThatTwoMistakesGiveTheSameNumber() {
        // For fir m_п and m_о are both 0.8.
        assertThat(mark(TIE, "R_t=7.92").step("R_t").hint().orElseThrow().in(Language.EN))
                .contains("Another species", "m_{o} left out");
    }

    @Test
    void aSlipInAStepThatIsNotHandedInIsNamedWhereItShows() {
        // φ from λ = 77.94 instead of 103.92.
        assertThat(mistakes(mark(STRUT, "lambda_x=77.9 lambda_y=104 phi=0.494").step("phi")))
                .containsExactly("smaller-lambda");
    }

    @ParameterizedTest
    @CsvSource({
        "R_t=6.336 sigma=5.83 holds=true, CORRECT",
        "R_t=6.336 sigma=5.83 holds=false, WRONG",
        "R_t=4.435 sigma=5.83 holds=false, FOLLOW_THROUGH",
        "holds=true, WRONG",
        "R_t=0 F_net=0 sigma=0 holds=true, WRONG",
        "R_t=1 F_net=1 sigma=1 holds=true, WRONG"
    })
    void aVerdictRestsOnTheStudentsOwnNumbers(String answers, Status status) {
        assertThat(mark(LOADED, answers).step("holds").status()).isEqualTo(status);
    }

    @Test
    void aSlipInAStepThatIsNotHandedInCostsOnceAndMustShowWhereverItWould() {
        // Problem 1.8: f_x = 27.32 and f_y = 35.82 mm; with E not lowered by m_в = 0.9 they are 24.59 and 32.23.
        Task purlin = Work.task(
                "oblique-bending",
                "scheme=uniform q=1 l=5.5 alpha=40 b=120 h=150 gamma_f=1.1 deflection_limit=200 species=oak grade=2"
                        + " service_class=2");
        TaskMark both = mark(purlin, "f_x=24.59 f_y=32.23");
        assertThat(mistakes(both.step("f_x"))).containsExactly("e-without-m-v");
        assertThat(both.step("f_y").status()).isEqualTo(Status.FOLLOW_THROUGH);
        assertThat(mistakes(mark(purlin, "f_x=27.32 f_y=32.23").step("f_y"))).doesNotContain("e-without-m-v");
    }

    @Test
    void aBareVerdictGetsTheSameHintRightOrWrong() {
        assertThat(mark(LOADED, "holds=true").step("holds").hint())
                .isEqualTo(mark(LOADED, "holds=false").step("holds").hint());
    }

    @Test
    void workOnOtherDataEarnsNoFollowThrough() {
        String neighbour = "R_c=12.1 F_net=201 F_calc=231 lambda_x=51 lambda_y=91 phi=0.362 N_ult=101.2";
        assertThat(mark(STRUT, neighbour).score()).isZero();
        var lenient = new MarkingRules(0.02, Map.of(), Map.of(), 1, Set.of(), GradeScale.PERCENT, false);
        assertThat(mark(STRUT, neighbour, lenient).score()).isEqualTo(28.6);
    }

    @Test
    void anAcceptedMistakeAndWhatFollowsFromItGetFullCredit() {
        var rules = new MarkingRules(
                0.02, Map.of(), Map.of(), 0.5, Set.of(new Mistake("row-1a")), GradeScale.PERCENT, true);
        String rest = " F_net=247.5 F_calc=300 lambda_x=78 lambda_y=104 phi=0.278 N_ult=";
        assertThat(mark(STRUT, "R_c=15.06" + rest + "125.6", rules).score()).isEqualTo(100);
        assertThat(mark(STRUT, "R_c=14.1" + rest + "117.6", rules).score()).isEqualTo(78.6);
    }

    @Test
    void theMostSpecificToleranceAndWeightWin() {
        var rules = new MarkingRules(
                0.02,
                Map.of("tension", 0.1, "tension.F_net", 0.01),
                Map.of("F_net", 5.0, "tension.F_net", 2.0),
                1,
                Set.of(),
                GradeScale.PERCENT,
                true);
        assertThat(mark(TIE, "R_t=6.9 F_net=122 N_ult=76", rules).score()).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"40, 4, 2", "40.1, 3, 3", "60, 3, 3", "60.1, 2, 4", "80, 1, 4", "80.1, 0, 5", "0, 3, 2"})
    void marksFollowTheCoursesTwoScales(double score, int errors, int mark) {
        assertThat(GradeScale.PERCENT.mark(score, errors)).isEqualTo(mark);
        assertThat(GradeScale.ERRORS.mark(score, errors)).isEqualTo(mark);
    }
}
