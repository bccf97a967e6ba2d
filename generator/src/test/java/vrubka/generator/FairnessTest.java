package vrubka.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.Solver;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;

class FairnessTest {
    /** Problem 1.1 of the practicum carries 76.03 kN. */
    @ParameterizedTest
    @CsvSource({
        "60, 180,",
        "90, 180,",
        "44, 180, BADLY_LOADED",
        "96, 180, BADLY_LOADED",
        "75, 180, VERDICT_ON_EDGE",
        "77, 180, VERDICT_ON_EDGE",
        "60, 198, BRANCH_ON_EDGE"
    })
    void aTieIsFairWhenSensiblyLoadedAndClearOfEveryEdge(double force, double distance, Fairness.Objection objection) {
        var given = new HashMap<String, Object>(Map.of("scheme", "holes", "b", 100, "h", 150, "d", 15, "h1", 7.5));
        given.putAll(Map.of("a", distance, "c", 250, "N", force, "species", "fir", "grade", 1, "service_class", 1));
        assertThat(Fairness.objection(Solver.solve(new Task("t", "tension", Given.of(given)))))
                .isEqualTo(Optional.ofNullable(objection));
    }
}
