package vrubka.exercises.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;
import vrubka.templates.drawing.Supports;

/** A plane truss: named nodes, the bars between them, supports and forces at nodes. */
final class TrussSketch implements Sketch {
    private static final Pattern NODE = Pattern.compile("[\\p{L}\\d_'′]{1,8}(?=[\\s(])");
    private static final List<Side> COMPASS = List.of(
            Side.RIGHT,
            Side.ABOVE_RIGHT,
            Side.ABOVE,
            Side.ABOVE_LEFT,
            Side.LEFT,
            Side.BELOW_LEFT,
            Side.BELOW,
            Side.BELOW_RIGHT);

    private record Node(Span place, Position x, Position y) {}

    private record Bar(String from, String to, String name) {}

    private record Support(String node, boolean slides, double degrees) {}

    /** A node on the paper, with the directions in which something already leaves it. */
    private record Joint(Point point, List<Double> taken) {
        double room(double degrees) {
            return taken.stream()
                    .mapToDouble(other -> Math.abs(Math.IEEEremainder(degrees - other, 360)))
                    .min()
                    .orElse(180);
        }
    }

    private final Clause opening;
    private final Scope scope;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<String> misread = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<Force> forces = new ArrayList<>();

    TrussSketch(Clause opening, Scope scope) {
        this.opening = opening;
        this.scope = scope;
    }

    @Override
    public List<FigureWord> terms() {
        return List.of(FigureWord.NODE, FigureWord.BAR, FigureWord.PIN, FigureWord.ROLLER, FigureWord.FORCE);
    }

    @Override
    public void add(Clause clause) {
        switch (clause.term()) {
            case TRUSS -> {
                if (!clause.rest().isEmpty()) {
                    throw Clause.typo(clause.rest(), "nothing-after", clause.term());
                }
            }
            case NODE -> node(clause);
            case BAR -> bars(clause);
            case FORCE -> {
                Force force = Force.of(clause, scope);
                for (Span node : listed(force.place())) {
                    known(node);
                    forces.add(new Force(force.size(), node, force.upright(), force.level(), force.angle()));
                }
            }
            default -> {
                Clause.Parts parts =
                        clause.parts(FigureWord.AT, FigureWord.ON_LEFT, FigureWord.ON_RIGHT, FigureWord.ON_TOP);
                double degrees = parts.oneOf(FigureWord.ON_LEFT, FigureWord.ON_RIGHT, FigureWord.ON_TOP)
                        .map(side -> side == FigureWord.ON_LEFT ? 180 : side == FigureWord.ON_RIGHT ? 0 : 90)
                        .orElse(-90);
                supports.add(new Support(known(parts.place()), clause.term() == FigureWord.ROLLER, degrees));
            }
        }
    }

    @Override
    public void finish() {
        if (bars.isEmpty()) {
            throw Clause.typo(opening.whole(), "no-bars");
        }
        nodes.forEach((name, node) -> {
            if (bars.stream().noneMatch(bar -> bar.from.equals(name) || bar.to.equals(name))) {
                throw Clause.typo(node.place, "loose-node", name);
            }
        });
    }

    @Override
    public void draw(Paper paper) {
        Drawing d = paper.drawing();
        var across = new Axis(paper, nodes.values().stream().map(Node::x).toList());
        var up = new Axis(paper, nodes.values().stream().map(Node::y).toList());
        double wide = Math.min(500, 200 + 40 * nodes.size());
        double scale = Math.min(wide / Math.max(1e-6, across.extent()), 220 / Math.max(1e-6, up.extent()));
        across.scaled(scale);
        up.scaled(scale);
        var joints = new HashMap<String, Joint>();
        nodes.forEach((name, node) -> {
            Point point = at(across.at(node.x), up.at(node.y));
            if (joints.values().stream().anyMatch(other -> other.point.equals(point))) {
                paper.flaw(node.place, "same-nodes");
            }
            joints.put(name, new Joint(point, new ArrayList<>()));
        });
        for (Bar bar : bars) {
            Joint from = Objects.requireNonNull(joints.get(bar.from));
            Joint to = Objects.requireNonNull(joints.get(bar.to));
            d.line(Pen.HEAVY, from.point, to.point);
            from.taken.add(from.point.direction(to.point));
            to.taken.add(to.point.direction(from.point));
            d.along(bar.name, from.point, to.point);
        }
        for (Support support : supports) {
            Joint joint = Objects.requireNonNull(joints.get(support.node));
            if (support.slides) {
                Supports.roller(d, joint.point, support.degrees);
            } else {
                Supports.pinned(d, joint.point, support.degrees);
            }
            joint.taken.addAll(List.of(support.degrees - 30, support.degrees, support.degrees + 30));
        }
        for (Force force : forces) {
            if (!force.size().isZero(paper.scene())) {
                force(
                        paper,
                        force,
                        Objects.requireNonNull(joints.get(force.place().text())));
            }
        }
        nodes.keySet().forEach(name -> name(d, name, Objects.requireNonNull(joints.get(name))));
        dimension(d, across, up, joints.values().stream().map(Joint::point).toList());
    }

    private void node(Clause clause) {
        Matcher name = NODE.matcher(clause.rest().text());
        if (!name.lookingAt()) {
            throw clause.incomplete(clause.rest());
        }
        Span place = clause.rest().sub(0, name.end());
        if (nodes.containsKey(place.text())) {
            throw Clause.typo(place, "node-twice", place.text());
        }
        misread.add(place.text());
        List<Span> coordinates =
                LinePieces.arguments(clause.rest().from(name.end()).strip());
        if (coordinates.size() != 2) {
            throw clause.incomplete(place.end());
        }
        nodes.put(
                place.text(),
                new Node(place, Position.of(coordinates.get(0), scope), Position.of(coordinates.get(1), scope)));
    }

    /** Chains such as {@code A-B-C, B-D}. */
    private void bars(Clause clause) {
        Clause.Parts parts = clause.parts();
        for (Span chain : LinePieces.split(parts.after(FigureWord.BAR), letter -> letter == ',')) {
            List<Span> ends = LinePieces.split(chain, letter -> "-−–—".indexOf(letter) >= 0);
            if (ends.size() < 2 || ends.stream().anyMatch(end -> end.text().contains(" "))) {
                throw Clause.typo(chain, "chain");
            }
            for (int i = 1; i < ends.size(); i++) {
                if (known(ends.get(i - 1)).equals(known(ends.get(i)))) {
                    throw Clause.typo(ends.get(i), "chain");
                }
                bars.add(new Bar(ends.get(i - 1).text(), ends.get(i).text(), Inscription.name(parts)));
            }
        }
    }

    private static List<Span> listed(Span nodes) {
        return LinePieces.split(nodes, letter -> letter == ',' || Character.isWhitespace(letter));
    }

    private String known(Span name) {
        if (nodes.containsKey(name.text())) {
            return name.text();
        }
        throw misread.contains(name.text())
                ? Typo.following(name)
                : Clause.typo(name, "unknown-node", name.text(), List.copyOf(nodes.keySet()));
    }

    /** On whichever side of the node the bars leave more room. */
    private static void force(Paper paper, Force force, Joint joint) {
        double degrees = force.degrees(paper.scene());
        boolean pulls = joint.room(degrees) > joint.room(degrees + 180) + 1;
        double outward = pulls ? degrees : degrees + 180;
        force.draw(paper, joint.point.polar(4, outward), pulls, Loads.ARROW - 4);
        joint.taken.add(outward);
    }

    private static void name(Drawing d, String name, Joint joint) {
        Supports.hinge(d, joint.point);
        int freest = IntStream.range(0, COMPASS.size())
                .boxed()
                .max(Comparator.comparingLong(side -> Math.round(joint.room(45.0 * side))))
                .orElseThrow();
        d.label(Inscription.markup(name), joint.point.polar(3, 45.0 * freest), COMPASS.get(freest));
    }

    private static void dimension(Drawing d, Axis across, Axis up, List<Point> points) {
        double bottom = d.bounds().bottom();
        double right = d.bounds().right();
        across.dimension((from, to, row, text) ->
                Dimensions.horizontal(d, at(from, bottom), at(to, bottom), bottom - 20 - row * Dimensions.GAP, text));
        up.dimension((from, to, row, text) -> Dimensions.vertical(
                d, rightmost(points, from), rightmost(points, to), right + 24 + row * Dimensions.GAP, text));
    }

    private static Point rightmost(List<Point> points, double y) {
        return points.stream()
                .filter(point -> point.y() == y)
                .max(Comparator.comparingDouble(Point::x))
                .orElseThrow()
                .shift(4, 0);
    }
}
