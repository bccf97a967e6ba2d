package vrubka.solver.types.trusses;

import java.util.List;
import vrubka.solver.calc.TaskType;

/** The types of trusses, in the course's order. */
public final class Trusses {
    public static final List<TaskType> TYPES = List.of(new MetalTimberTruss(), new TimberTruss());

    private Trusses() {}
}
