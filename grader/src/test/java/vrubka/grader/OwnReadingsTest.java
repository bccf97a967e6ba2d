package vrubka.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;

/** The laboratory with its readings left blank for the student's real test. */
class OwnReadingsTest {
    /** P_design = 5.24 kN and P_theory = 12.48 kN. */
    private static final Task LAB = Work.task("notch-lab", "b=35 h=60 h_cut=20 l_sh=150 alpha=28 K_c=0.7");

    /** A straight line of 0.4 + 0.1·P from 1 kN on, so the slip is 0.924 mm under the design load. */
    private static final String WORK = """
            {"answers": {"t": {"R_cr_alpha": 9.57, "R_sh_mean": 0.939, "U_sh": 4.93, "U_cr": 6.7, "P_sh": 5.24, "P_cr": 7.12,
              "P_design": 5.24, "P_theory": 12.5, "P_t": "18 кН", "gauge_1": GAUGE,
              "gauge_2": "2; 1,5; 1,4; 1,3; 1,2; 1,1; 1; 0,9; 0,8; 0,7; 0,6",
              "delta_design": 0.92, "delta_slack": 0.4, "reserve_delta": 38.4, "reserve_load": 44.3, "K": 1.44}}}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4]",
                "[0,0.5,0.6,0.7,0.8,0.9,1,1.1,1.2,1.3,1.4]",
                "\"0 0,5 0,6 0,7 0,8 0,9 1 1,1 1,2 1,3 1,4\"",
                "\"0;0,5;0,6;0,7;0,8;0,9;1;1,1;1,2;1,3;1,4;\""
            })
    void theRestIsMarkedOnTheStudentsOwnReadings(String gauge) {
        TaskMark mark = mark(gauge);
        assertThat(mark.steps()).hasSize(13).allMatch(step -> step.status() == Status.CORRECT);
        assertThat(mark.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "\"0; 0,5; 0,6\"", "1.4"})
    void withoutThemThoseStepsEarnNothingAndTheHintSaysWhy(String gauge) {
        TaskMark mark = mark(gauge);
        assertThat(mark.score()).isEqualTo(61.5);
        assertThat(mark.step("K").hint().orElseThrow().in(Language.EN)).contains("gauge_1");
    }

    private static TaskMark mark(String gauge) {
        Submission submission =
                SubmissionReader.read(WORK.replace("GAUGE", gauge).getBytes(StandardCharsets.UTF_8));
        return new Grader().mark(LAB, submission.answersTo("t"));
    }
}
