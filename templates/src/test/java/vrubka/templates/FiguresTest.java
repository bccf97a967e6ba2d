package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Language;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.figures.Figure;
import vrubka.templates.figures.Scene;

class FiguresTest {
    @ParameterizedTest
    @MethodSource("vrubka.templates.Samples#types")
    void everyLabelIsClearAndEveryDrawingFitsThePage(String type) {
        for (Worksheet sheet : Samples.of(type)) {
            Figure figure = Figure.of(sheet.type());
            for (Language language : Language.values()) {
                Scene solved = Scene.forSolution(sheet, language);
                var drawings = new ArrayList<>(figure.statement(Scene.forSheet(sheet, language)));
                assertThat(drawings).isNotEmpty();
                drawings.addAll(figure.statement(solved));
                drawings.addAll(figure.solution(solved));
                for (Drawing drawing : drawings) {
                    String where =
                            drawing.caption() + " of " + sheet.task().given().plain();
                    assertThat(drawing.collisions()).as(where).isEmpty();
                    assertThat(drawing.bounds().width()).as(where).isLessThanOrEqualTo(Drawing.WIDEST);
                }
            }
        }
    }
}
