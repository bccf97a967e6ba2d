package vrubka.solver.types.builtup;

import java.util.List;
import vrubka.solver.calc.TaskType;

/** The types of built-up members, in the course's order. */
public final class BuiltUpMembers {
    public static final List<TaskType> TYPES = List.of(new BuiltUpColumn(), new BuiltUpBeam());

    private BuiltUpMembers() {}
}
