package vrubka.solver.types.joints;

import java.util.List;
import vrubka.solver.calc.TaskType;

/** The types of joints, in the course's order. */
public final class Joints {
    public static final List<TaskType> TYPES = List.of(
            new NotchJoint(), new NotchLab(), new DowelCount(), new DowelCapacity(), new Withdrawal(), new GluedRods());

    private Joints() {}
}
