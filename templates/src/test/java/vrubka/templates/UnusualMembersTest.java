package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.Solver;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.figures.Figure;
import vrubka.templates.figures.Scene;

/** Solid members that a teacher may write by hand and the generator never deals. */
class UnusualMembersTest {
    private static final String COMMON = """
            "species":"larch","grade":2,"service_class":1,"b":150,"h":200,"deflection_limit":200,
            "regime":"I","temperature":20,"life":50,""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resistance          | "kind":"crushing"
            resistance          | "kind":"crushing","alpha":5
            resistance          | "kind":"crushing","alpha":90
            resistance          | "kind":"shear"
            resistance          | "kind":"shear","alpha":90
            resistance          | "kind":"bending","glued":true
            oblique-bending     | "scheme":"uniform","q":1,"l":4,"alpha":0,"gamma_f":1.2
            oblique-bending     | "scheme":"midspan","N":1,"l":4,"alpha":90,"gamma_f":1.2
            compression-bending | "N":900,"l":6,"q":0,"e":20
            tension-bending     | "N":90,"hole":20,"hole_offset":0
            tension-bending     | "N":90,"e":10,"notch":30,"hole":20,"hole_offset":30,"q":1,"l":4
            """)
    void areDrawnAndSolvedInFull(String type, String data) throws IOException {
        Map<String, Object> given = new ObjectMapper().readValue("{" + COMMON + data + "}", new TypeReference<>() {});
        var task = new Task("t", type, Given.of(given));
        var sheet = Solver.solve(task);
        for (Language language : Language.values()) {
            assertThat(Figure.of(sheet.type()).statement(Scene.forSheet(sheet, language)))
                    .allSatisfy(drawing -> assertThat(drawing.collisions()).isEmpty());
            assertThat(new Documents(language).solutions(type, Samples.variant(task)))
                    .contains("<svg")
                    .doesNotContain("NaN", "Infinity");
        }
    }
}
