package vrubka.solver.types.solid;

import java.util.List;
import vrubka.solver.calc.TaskType;

/** The types of solid members, in the course's order. */
public final class SolidMembers {
    public static final List<TaskType> TYPES = List.of(
            new Resistance(),
            new Tension(),
            new Compression(),
            new Bending(),
            new ObliqueBending(),
            new CompressionBending(),
            new TensionBending());

    private SolidMembers() {}
}
