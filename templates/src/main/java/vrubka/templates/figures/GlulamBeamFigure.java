package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Scale;

/** The beam and its midspan section; the solution adds the diagrams. */
final class GlulamBeamFigure implements Figure {
    private static final double SECTION_DEPTH = 150;
    private static final double LAYER = 5;

    @Override
    public List<Drawing> statement(Scene scene) {
        Gable gable = Gable.of(scene);
        Drawing d = gable.outline();
        for (double y = LAYER; y < gable.ridge(); y += LAYER) {
            double inset = y <= gable.end() ? 0 : Gable.LENGTH / 2 * (y - gable.end()) / (gable.ridge() - gable.end());
            d.line(Pen.FAINT, at(inset, y), at(Gable.LENGTH - inset, y));
        }
        return List.of(gable.finish(d), section(scene));
    }

    @Override
    public List<Drawing> solution(Scene scene) {
        return List.of(Gable.diagrams(scene));
    }

    private static Drawing section(Scene scene) {
        double width = Scale.fit(scene.number("h", 1400), SECTION_DEPTH).of(scene.number("b", 180), 14, 60);
        var d = new Drawing().rectangle(Fill.TIMBER, 0, 0, width, SECTION_DEPTH);
        for (double y = LAYER; y < SECTION_DEPTH; y += LAYER) {
            d.line(Pen.FAINT, at(0, y), at(width, y));
        }
        Dimensions.vertical(d, at(0, 0), at(0, SECTION_DEPTH), -16, scene.label("h"));
        Dimensions.horizontal(d, at(0, 0), at(width, 0), -Dimensions.GAP, scene.label("b"));
        return d.captioned(scene.say("figure.midspan"));
    }
}
