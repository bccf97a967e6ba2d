package vrubka.templates.figures;

import java.util.List;
import vrubka.solver.types.trusses.Layouts;
import vrubka.solver.types.trusses.LoadCase;
import vrubka.solver.types.trusses.RoofTruss;
import vrubka.solver.types.trusses.TimberTruss.Scheme;
import vrubka.templates.drawing.Drawing;

/** The truss with its snow, its heel, and the forces in its members. */
final class TimberTrussFigure implements TrussFigure {
    @Override
    public List<Drawing> statement(Scene scene) {
        RoofTruss truss = Layouts.timber(scene.word("scheme", Scheme.class), (int) scene.number("panels"));
        double slope =
                Math.toDegrees(StrictMath.atan2(truss.ridge().y(), truss.ridge().x()));
        return List.of(
                RoofTrusses.scheme(scene, truss, LoadCase.all(true), member -> false),
                Heel.of(scene, "h_bottom", slope).draw(scene, scene.label("N_top"), scene.label("N_bottom"), ""));
    }
}
