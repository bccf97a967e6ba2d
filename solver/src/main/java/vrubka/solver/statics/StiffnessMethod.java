package vrubka.solver.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Solves a beam with a node wherever anything changes, which makes cubic elements exact at the nodes. */
final class StiffnessMethod {
    private static final int HELD = -1;

    private final Beam beam;
    private final List<Node> nodes = new ArrayList<>();
    private int unknowns;

    /** The numbers of a node's unknowns. Only a hinge turns differently on its two sides. */
    private record Node(double x, int deflection, int leftSlope, int rightSlope) {}

    StiffnessMethod(Beam beam) {
        this.beam = beam;
        for (double x : places()) {
            if (nodes.isEmpty() || !same(x, nodes.get(nodes.size() - 1).x())) {
                nodes.add(node(x));
            }
        }
    }

    BeamResponse solve() {
        double[] moves = displacements();
        var pieces = new ArrayList<BeamResponse.Piece>();
        for (int element = 0; element < nodes.size() - 1; element++) {
            Beam.Spread load = loadOn(element);
            double[] ends = Arrays.stream(freedoms(element))
                    .mapToDouble(i -> i == HELD ? 0 : moves[i])
                    .toArray();
            var forces = new DMatrixRMaj(nodalLoads(load));
            CommonOps_DDRM.multAdd(-1, stiffness(load.to() - load.from()), new DMatrixRMaj(ends), forces);
            pieces.add(new BeamResponse.Piece(load, forces.get(0), -forces.get(1), ends[1], ends[0]));
        }
        return new BeamResponse(List.copyOf(pieces));
    }

    private double[] displacements() {
        if (unknowns == 0) {
            return new double[0];
        }
        var matrix = new DMatrixRMaj(unknowns, unknowns);
        DMatrixRMaj loads = pointLoads();
        for (int element = 0; element < nodes.size() - 1; element++) {
            Beam.Spread load = loadOn(element);
            int[] freedoms = freedoms(element);
            double[] nodal = nodalLoads(load);
            DMatrixRMaj stiffness = stiffness(load.to() - load.from());
            for (int i = 0; i < 4; i++) {
                add(loads, freedoms[i], 0, nodal[i]);
                for (int j = 0; j < 4; j++) {
                    add(matrix, freedoms[i], freedoms[j], stiffness.get(i, j));
                }
            }
        }
        var moves = new DMatrixRMaj(unknowns, 1);
        if (isMechanism() || !CommonOps_DDRM.solve(matrix, loads, moves)) {
            throw new IllegalArgumentException("The beam is a mechanism: " + beam);
        }
        return moves.data;
    }

    /** Whether the beam can move with no element bent. Unlike the stiffness matrix, this test suits any units. */
    private boolean isMechanism() {
        var bends = new DMatrixRMaj(2 * (nodes.size() - 1), unknowns);
        for (int element = 0; element < nodes.size() - 1; element++) {
            int[] freedoms = freedoms(element);
            double share = (nodes.get(element + 1).x() - nodes.get(element).x()) / beam.length();
            for (int end = 0; end < 2; end++) {
                add(bends, 2 * element + end, freedoms[0], 1);
                add(bends, 2 * element + end, freedoms[2], -1);
                add(bends, 2 * element + end, freedoms[1 + 2 * end], share);
            }
        }
        return MatrixFeatures_DDRM.rank(bends, 1e-10) < unknowns;
    }

    private DMatrixRMaj pointLoads() {
        var loads = new DMatrixRMaj(unknowns, 1);
        for (Node node : nodes) {
            for (Beam.Load load : beam.loads()) {
                if (load instanceof Beam.Force force && same(force.x(), node.x())) {
                    add(loads, node.deflection(), 0, force.value());
                } else if (load instanceof Beam.Couple couple && same(couple.x(), node.x())) {
                    add(loads, node.rightSlope(), 0, couple.value());
                }
            }
        }
        return loads;
    }

    private static void add(DMatrixRMaj matrix, int row, int column, double value) {
        if (row != HELD && column != HELD) {
            matrix.add(row, column, value);
        }
    }

    private Set<Double> places() {
        var places = new TreeSet<>(List.of(0.0, beam.length()));
        places.addAll(beam.hinges());
        beam.supports().forEach(support -> places.add(support.x()));
        for (Beam.Load load : beam.loads()) {
            if (load instanceof Beam.Spread spread) {
                places.addAll(List.of(spread.from(), spread.to()));
            } else {
                places.add(load instanceof Beam.Force force ? force.x() : ((Beam.Couple) load).x());
            }
        }
        return places;
    }

    private Node node(double x) {
        List<Beam.Support> here =
                beam.supports().stream().filter(support -> same(support.x(), x)).toList();
        int deflection = here.isEmpty() ? unknowns++ : HELD;
        int slope = here.stream().anyMatch(Beam.Support::clamped) ? HELD : unknowns++;
        boolean hinged = beam.hinges().stream().anyMatch(hinge -> same(hinge, x));
        return new Node(x, deflection, slope, hinged ? unknowns++ : slope);
    }

    private int[] freedoms(int element) {
        Node left = nodes.get(element);
        Node right = nodes.get(element + 1);
        return new int[] {left.deflection(), left.rightSlope(), right.deflection(), right.leftSlope()};
    }

    private Beam.Spread loadOn(int element) {
        double from = nodes.get(element).x();
        double to = nodes.get(element + 1).x();
        double middle = (from + to) / 2;
        double start = 0;
        double end = 0;
        for (Beam.Load load : beam.loads()) {
            if (load instanceof Beam.Spread spread && spread.from() < middle && middle < spread.to()) {
                start += spread.at(from);
                end += spread.at(to);
            }
        }
        return new Beam.Spread(from, to, start, end);
    }

    private static double[] nodalLoads(Beam.Spread load) {
        double l = load.to() - load.from();
        double a = load.start();
        double b = load.end();
        return new double[] {
            l * (7 * a + 3 * b) / 20,
            l * l * (3 * a + 2 * b) / 60,
            l * (3 * a + 7 * b) / 20,
            -l * l * (2 * a + 3 * b) / 60
        };
    }

    private static DMatrixRMaj stiffness(double l) {
        var matrix = new DMatrixRMaj(new double[][] {
            {12, 6 * l, -12, 6 * l},
            {6 * l, 4 * l * l, -6 * l, 2 * l * l},
            {-12, -6 * l, 12, -6 * l},
            {6 * l, 2 * l * l, -6 * l, 4 * l * l}
        });
        CommonOps_DDRM.divide(matrix, l * l * l);
        return matrix;
    }

    private boolean same(double one, double other) {
        return Math.abs(one - other) < 1e-5 * beam.length();
    }
}
