package vrubka.solver.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.solver.statics.PlaneTruss.Bar;
import vrubka.solver.statics.PlaneTruss.Load;
import vrubka.solver.statics.PlaneTruss.Node;

class PlaneTrussTest {
    private static final Node A = new Node("A", 0, 0);
    private static final Node B = new Node("B", 8, 0);
    private static final Node APEX = new Node("C", 4, 3);
    private static final Node MIDDLE = new Node("D", 4, 0);
    private static final List<Bar> TRIANGLE = List.of(new Bar(A, APEX), new Bar(APEX, B), new Bar(A, B));

    @Test
    void aTriangleAgreesWithTheMethodOfJoints() {
        Map<Bar, Double> forces = new PlaneTruss(TRIANGLE, List.of(A), List.of(B))
                .forces(List.of(Load.down(APEX, 60), new Load(APEX, 16, 0), Load.down(A, 1000)));
        // The reaction at B is 30 + 16·3/8 = 36, and at A 24.
        assertThat(forces.values().stream().mapToDouble(force -> force).toArray())
                .containsExactly(new double[] {-40, -60, 48}, within(1e-9));
    }

    @Test
    void redundantBarsShareTheLoadByStiffness() {
        List<Bar> fan = List.of(new Bar(A, APEX), new Bar(MIDDLE, APEX), new Bar(B, APEX));
        Map<Bar, Double> forces =
                new PlaneTruss(fan, List.of(A, MIDDLE, B), List.of()).forces(List.of(Load.down(APEX, 100)));
        double middle = -100 / (1 + 2 * 0.6 * 0.6 * 0.6);
        assertThat(forces.values().stream().mapToDouble(force -> force).toArray())
                .containsExactly(new double[] {0.36 * middle, middle, 0.36 * middle}, within(1e-9));
    }

    @Test
    void aMechanismIsRefusedEvenWithEnoughBars() {
        List<Bar> inLine = List.of(new Bar(A, MIDDLE), new Bar(MIDDLE, B));
        assertMechanism(inLine, List.of(A, B), List.of());
        assertMechanism(TRIANGLE, List.of(), List.of(A, B, APEX));
        assertMechanism(TRIANGLE.subList(0, 2), List.of(A), List.of(B));
    }

    @Test
    void aBarOfNoLengthAndALoadInTheAirAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PlaneTruss(List.of(new Bar(A, A)), List.of(A), List.of()));
        var truss = new PlaneTruss(TRIANGLE, List.of(A), List.of(B));
        assertThatIllegalArgumentException().isThrownBy(() -> truss.forces(List.of(Load.down(MIDDLE, 1))));
    }

    private static void assertMechanism(List<Bar> bars, List<Node> pins, List<Node> rollers) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PlaneTruss(bars, pins, rollers))
                .withMessageContaining("mechanism");
    }
}
