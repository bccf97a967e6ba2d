package vrubka.solver.types.roofs;

import java.util.List;
import vrubka.solver.calc.TaskType;

/** The types of glued beams and roof members, in the course's order. */
public final class BeamsAndRoofs {
    public static final List<TaskType> TYPES =
            List.of(new GlulamBeam(), new PlywoodBeam(), new Decking(), new Purlin());

    private BeamsAndRoofs() {}
}
