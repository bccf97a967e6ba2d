package vrubka.solver.types.trusses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import vrubka.solver.statics.PlaneTruss.Bar;
import vrubka.solver.statics.PlaneTruss.Node;
import vrubka.solver.types.trusses.TimberTruss.Scheme;

/** The trusses of the course. Each is solved once. */
public final class Layouts {
    static final int FEWEST_PANELS = 4;
    static final int MOST_PANELS = 10;

    /** Spans to the height. */
    static final double METAL_TIMBER_RISE = 6;

    static final double TIMBER_RISE = 5;

    /** The practicum's figure 6.2, which has a span of 30 m. The unit load is 1 on the whole roof. */
    public static final RoofTruss METAL_TIMBER = metalTimber(
            new double[] {0, 4.4, 7.933, 11.467, 15, 18.533, 22.067, 25.6, 30}, new double[] {5, 9, 13, 17, 21, 25});

    private record Shape(Scheme scheme, int panels) {}

    /** At most two schemes by four numbers of panels. */
    private static final Map<Shape, RoofTruss> TIMBER = new ConcurrentHashMap<>();

    private Layouts() {}

    /** Equal panels and a post at every node. The unit load is 1 on each inner node of the top chord. */
    public static RoofTruss timber(Scheme scheme, int panels) {
        if (panels < FEWEST_PANELS || panels > MOST_PANELS || panels % 2 != 0) {
            throw new IllegalArgumentException("No truss has " + panels + " panels");
        }
        return TIMBER.computeIfAbsent(new Shape(scheme, panels), Layouts::timber);
    }

    private static RoofTruss timber(Shape shape) {
        int panels = shape.panels();
        List<Node> top =
                topChord(IntStream.rangeClosed(0, panels).asDoubleStream().toArray(), TIMBER_RISE);
        List<Node> bottom = IntStream.range(1, panels)
                .mapToObj(i ->
                        new Node(Integer.toString(panels - 1 + i), top.get(i).x(), 0))
                .toList();
        var posts = new ArrayList<Bar>();
        var diagonals = new ArrayList<Bar>();
        for (int i = 1; i < panels; i++) {
            posts.add(new Bar(top.get(i), bottom.get(i - 1)));
            if (2 * i != panels) {
                int inner = 2 * i < panels ? i + 1 : i - 1;
                diagonals.add(
                        shape.scheme() == Scheme.HOWE
                                ? new Bar(top.get(i), bottom.get(inner - 1))
                                : new Bar(top.get(inner), bottom.get(i - 1)));
            }
        }
        return RoofTruss.of(top, bottom, posts, diagonals, panels);
    }

    private static RoofTruss metalTimber(double[] topPlaces, double[] bottomPlaces) {
        List<Node> top = topChord(topPlaces, METAL_TIMBER_RISE);
        double span = topPlaces[topPlaces.length - 1];
        var bottom = new ArrayList<Node>();
        var posts = new ArrayList<Bar>();
        var diagonals = new ArrayList<Bar>();
        for (int i = 0; i < bottomPlaces.length; i++) {
            var node = new Node(Integer.toString(13 - i), bottomPlaces[i] / span, 0);
            boolean left = node.x() < 0.5;
            bottom.add(node);
            posts.add(new Bar(top.get(left ? i + 1 : i + 2), node));
            diagonals.add(new Bar(top.get(left ? i + 2 : i + 1), node));
        }
        return RoofTruss.of(top, List.copyOf(bottom), posts, diagonals, 1);
    }

    private static List<Node> topChord(double[] places, double rise) {
        int last = places.length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    double x = places[i] / places[last];
                    String name = i == 0 ? "A" : i == last ? "B" : Integer.toString(i);
                    return new Node(name, x, 2 * Math.min(x, 1 - x) / rise);
                })
                .toList();
    }
}
