package vrubka.templates.figures;

import java.util.List;
import vrubka.solver.calc.Exhibit;
import vrubka.solver.types.trusses.MemberForces;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.typeset.Table;

/** The solution of any truss has its members' forces, drawn and as a table. */
interface TrussFigure extends Figure {
    @Override
    default List<Drawing> solution(Scene scene) {
        return List.of(
                RoofTrusses.forces(scene, scene.exhibits(MemberForces.class).get(0)));
    }

    @Override
    default List<Table> tables(Exhibit exhibit, Scene scene) {
        return exhibit instanceof MemberForces forces ? List.of(RoofTrusses.table(scene, forces)) : List.of();
    }
}
