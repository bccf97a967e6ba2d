package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.List;
import vrubka.solver.timber.Glulam;
import vrubka.templates.drawing.Drawing;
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
        Scale scale = Scale.fit(scene.number("h", 1400), SECTION_DEPTH);
        var outline = new Sections.Outline(scale.of(scene.number("b", 180), 14, 60), SECTION_DEPTH, scale);
        Drawing d = outline.glued(Glulam.LAYER);
        outline.dimension(d, scene.label("b"), scene.label("h"));
        return d.captioned(scene.say("figure.midspan"));
    }
}
