package vrubka.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Answers;
import vrubka.solver.expr.Mistake;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;

/** The course's own worked problems, transcribed by a model as if a student had handed them in. */
class PrintedSolutionsTest {
    record Posed(int format, String id, String type, Map<String, Object> given) {}

    record Case(
            Posed task,
            Map<String, Object> answers,
            List<String> agrees,
            List<String> slips,
            Map<String, Object> reference) {

        TaskMark mark() {
            return new Grader().mark(new Task(task.id(), task.type(), Given.of(task.given())), Answers.of(answers));
        }
    }

    static Stream<Named<Case>> cases() throws IOException {
        try (InputStream in = PrintedSolutionsTest.class.getResourceAsStream("/printed-solutions.jsonl")) {
            return new ObjectMapper()
                    .readerFor(Case.class).<Case>readValues(in).readAll().stream()
                            .map(found -> Named.of(found.task().id(), found));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rightStepsAreCorrectSlipsAreNotAndTheRestFollowThrough(Case printed) {
        TaskMark mark = printed.mark();
        for (String key : printed.answers().keySet()) {
            Status status = mark.step(key).status();
            if (printed.agrees().contains(key)) {
                assertThat(status).as(key).isEqualTo(Status.CORRECT);
            } else if (printed.slips().contains(key)) {
                assertThat(status).as(key).isEqualTo(Status.WRONG);
            } else {
                assertThat(status).as(key).isEqualTo(Status.FOLLOW_THROUGH);
                assertThat(mark.step(key).credit()).as(key).isEqualTo(1);
            }
        }
    }

    @Test
    void atLeastHalfOfTheSlipsGetAName() throws IOException {
        List<StepMark> slips = cases().map(Named::getPayload)
                .flatMap(printed -> printed.slips().stream().map(printed.mark()::step))
                .toList();
        assertThat(slips)
                .filteredOn(slip -> !slip.mistakes().isEmpty())
                .hasSizeGreaterThanOrEqualTo((slips.size() + 1) / 2);
    }

    /** The causes were found by redoing the printed arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "truss-example, sigma_bottom, gross-for-net",
        "truss-example, T_sh, ''",
        "practicum-1.3, R_c, row-1a",
        "practicum-1.3, phi, coarse-rounding",
        "practicum-1.6, Q, q-at-light-end",
        "practicum-1.6, R_b, row-1a wrong-grade",
        "practicum-1.6, R_sh, wrong-grade",
        "practicum-1.8, R_b, row-1a",
        "practicum-2.1, R_c, row-1a",
        "practicum-2.1, lambda_x, ''",
        "practicum-3.1, R_cr_alpha, row-1a",
        "practicum-3.1, R_sh_mean, beta-0125",
        "practicum-3.1, R_t, wrong-grade",
        "practicum-3.2a, T_bend, m-dl-outside-root",
        "practicum-3.5, R_t, m-o-left-out",
        "practicum-4.1, sigma, depth-in-whole-layers",
        "practicum-4.1, l_bearing, m-v-left-out",
        "practicum-4.1, phi_M, ''",
        "practicum-4.1, f, ''",
        "practicum-4.2, sigma_web, web-stress-at-inner-edge",
        "notch-13, e, ''"
    })
    void slipsAreNamedByTheirRealCause(String id, String key, String causes) throws IOException {
        Case printed = cases().map(Named::getPayload)
                .filter(found -> found.task().id().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(printed.mark().step(key).mistakes().stream().map(Mistake::id).collect(Collectors.joining(" ")))
                .isEqualTo(causes);
    }
}
