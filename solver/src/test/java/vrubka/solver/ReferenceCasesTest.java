package vrubka.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;

/** The solver against a separate, model-written implementation of the same method: six tasks of each type. */
class ReferenceCasesTest {
    record Posed(int format, String id, String type, Map<String, Object> given) {}

    record Case(Posed task, Map<String, Object> reference) {}

    static Stream<Named<Case>> cases() throws IOException {
        try (InputStream in = ReferenceCasesTest.class.getResourceAsStream("/reference.jsonl")) {
            return new ObjectMapper()
                    .readerFor(Case.class).<Case>readValues(in).readAll().stream()
                            .map(found -> Named.of(found.task().id(), found));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyReferenceValueIsAskedAndAgrees(Case example) {
        Posed posed = example.task();
        Worksheet sheet = Solver.solve(new Task(posed.id(), posed.type(), Given.of(posed.given())));
        Map<String, Question> asked = sheet.questions().stream().collect(Collectors.toMap(Question::key, q -> q));

        assertThat(asked).containsKeys(example.reference().keySet().toArray(String[]::new));
        example.reference().forEach((key, expected) -> {
            if (expected instanceof Number number) {
                assertThat(asked.get(key).number()).as(key).isCloseTo(number.doubleValue(), withinPercentage(0.2));
            } else {
                assertThat(asked.get(key).answer().plain()).as(key).isEqualTo(expected);
            }
        });
        assertThat(sheet.all(Line.Datum.class))
                .extracting(Line.Datum::key)
                .containsExactlyInAnyOrderElementsOf(posed.given().keySet());
    }
}
