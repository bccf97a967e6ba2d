package vrubka.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.grader.Work.mark;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.task.Task;

class JointMarkingTest {
    private static final String PINE = " species=pine grade=2 service_class=1";
    private static final String SPLICE = "fastener=bolt material=steel planes=4 a=50 c=50 h=180" + PINE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d=16 T_c=3.96 T_a=6.34 T_bend=5.08 T_min=3.96 n_req=3 n=3 S1=112 S2=56 S3=48 l_splice=672 F_net=148 sigma=2.7",
                "d=12 T_c=2.97 T_a=4.75 T_bend=3.08 T_min=2.97 n_req=3.37 n=6 S1=84 S2=42 S3=36 l_splice=672 F_net=156 sigma=2.56"
            })
    void anySoundDiameterAndNumberOfBoltsIsRight(String work) {
        assertThat(mark(Work.task("dowel-count", SPLICE + " N=40"), work + " R_t=5.54 holds=true")
                        .score())
                .isEqualTo(100);
    }

    /** The boards carry 82 kN at most, and 140 kN needs 8.84 bolts. */
    @Test
    void overloadedBoardsDoNotExcuseTooFewBolts() {
        Task overloaded = Work.task("dowel-count", SPLICE + " N=140 d=16");
        assertThat(mark(overloaded, "n_req=8.84 n=8").step("n").status()).isEqualTo(Status.WRONG);
        assertThat(mark(overloaded, "n_req=8.84 n=9").step("n").status()).isEqualTo(Status.CORRECT);
    }

    /** With m = 0.455 taken as 0.5, crushing comes to 3 kN, which is also the right 2.73 kN to one figure. */
    @Test
    void aRoundedFactorIsPaidForOnceThoughItGivesARoundResult() {
        Task node = Work.task(
                "dowel-capacity",
                "material=oak planes=4 alpha=42 a=75 c=125 d=16 n=4 species=spruce grade=2 service_class=4");
        TaskMark mark = mark(node, "k_alpha=0.92 T_c=3 T_a=3 T_bend=1.45 T_min=1.45 N_ult=23.2");
        assertThat(Work.mistakes(mark.step("T_c"))).containsExactly("coarse-rounding");
        assertThat(mark.errors()).isEqualTo(1);
    }

    @Test
    void aNailWithTheResistanceOfAScrewIsNamed() {
        Task nail = Work.task("withdrawal", "fastener=nail d=5 length=100 a=19 c=150 n=1" + PINE);
        assertThat(Work.mistakes(mark(nail, "l1=71.5 T=0.74").step("T"))).containsExactly("screw-resistance-for-nail");
    }
}
