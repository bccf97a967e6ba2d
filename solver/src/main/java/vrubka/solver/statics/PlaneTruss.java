package vrubka.solver.statics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * A pin-jointed plane truss, solved by the stiffness method in any consistent units. All bars have the same EA, which
 * matters only if there are more of them than statics needs.
 */
public final class PlaneTruss {
    /** Direction cosines are of the order of one, so a smaller singular value is a zero. */
    private static final double SINGULAR = 1e-9;

    /** A joint; y points up. */
    public record Node(String name, double x, double y) {}

    /** A straight bar between two joints. */
    public record Bar(Node from, Node to) {
        public double length() {
            return StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
        }
    }

    /** A force on a joint, by its components. */
    public record Load(Node node, double x, double y) {
        public static Load down(Node node, double force) {
            return new Load(node, 0, -force);
        }
    }

    /** A way in which a joint is free to move. */
    private record Freedom(Node node, boolean vertical) {}

    private final List<Bar> bars;
    private final List<Node> nodes;
    private final List<Freedom> freedoms;

    /** The force in each bar under a unit load along each freedom. */
    private final DMatrixRMaj influence;

    /**
     * A truss on its supports.
     *
     * @param pins joints that cannot move
     * @param rollers joints that can only move sideways
     * @throws IllegalArgumentException if a bar has no length, or the bars and supports make a mechanism
     */
    public PlaneTruss(List<Bar> bars, List<Node> pins, List<Node> rollers) {
        if (bars.isEmpty() || !bars.stream().allMatch(bar -> bar.length() > 0)) {
            throw new IllegalArgumentException("A truss needs bars, and each bar a length");
        }
        this.bars = List.copyOf(bars);
        nodes = bars.stream()
                .flatMap(bar -> Stream.of(bar.from(), bar.to()))
                .distinct()
                .toList();
        freedoms = nodes.stream()
                .filter(node -> !pins.contains(node))
                .flatMap(node -> Stream.of(new Freedom(node, false), new Freedom(node, true)))
                .filter(freedom -> !(freedom.vertical() && rollers.contains(freedom.node())))
                .toList();
        influence = influence(elongations());
    }

    /** The force in every bar, in the bars' order; tension is positive. */
    public Map<Bar, Double> forces(List<Load> loads) {
        var vector = new DMatrixRMaj(freedoms.size(), 1);
        for (Load load : loads) {
            if (!nodes.contains(load.node())) {
                throw new IllegalArgumentException("No bar reaches the loaded joint " + load.node());
            }
            for (int i = 0; i < freedoms.size(); i++) {
                if (freedoms.get(i).node().equals(load.node())) {
                    vector.add(i, 0, freedoms.get(i).vertical() ? load.y() : load.x());
                }
            }
        }
        DMatrixRMaj solved = CommonOps_DDRM.mult(influence, vector, null);
        var forces = new LinkedHashMap<Bar, Double>();
        for (int i = 0; i < bars.size(); i++) {
            forces.put(bars.get(i), solved.get(i));
        }
        return forces;
    }

    /** How much each bar lengthens for a unit movement along each freedom. */
    private DMatrixRMaj elongations() {
        var matrix = new DMatrixRMaj(bars.size(), freedoms.size());
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            for (int column = 0; column < freedoms.size(); column++) {
                Freedom freedom = freedoms.get(column);
                int end = freedom.node().equals(bar.to()) ? 1 : freedom.node().equals(bar.from()) ? -1 : 0;
                double run = freedom.vertical()
                        ? bar.to().y() - bar.from().y()
                        : bar.to().x() - bar.from().x();
                matrix.set(row, column, end * run / bar.length());
            }
        }
        return matrix;
    }

    private DMatrixRMaj influence(DMatrixRMaj elongations) {
        if (MatrixFeatures_DDRM.rank(elongations, SINGULAR) < freedoms.size()) {
            throw new IllegalArgumentException("The truss is a mechanism: it can move with no bar changing length");
        }
        DMatrixRMaj forces = elongations.copy();
        CommonOps_DDRM.divideRows(bars.stream().mapToDouble(Bar::length).toArray(), forces);
        DMatrixRMaj flexibility = CommonOps_DDRM.multTransA(elongations, forces, null);
        CommonOps_DDRM.invert(flexibility);
        return CommonOps_DDRM.mult(forces, flexibility, null);
    }
}
