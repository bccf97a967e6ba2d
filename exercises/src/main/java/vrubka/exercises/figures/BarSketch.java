package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.exercises.source.Scope;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;
import vrubka.templates.drawing.Supports;

/** A straight bar of one or more segments under axial forces: from the left, up from a base, or down from a ceiling. */
final class BarSketch implements Sketch {
    private static final double THINNEST = 14;
    private static final double THICKEST = 40;

    private record Segment(Position from, Position to, Inscription size, boolean round) {}

    private record Mark(FigureWord kind, Position position, String name) {}

    private record Axial(Inscription size, Position position, boolean forward) {}

    private record Spread(LineLoad load, boolean forward) {}

    private final Clause opening;
    private final Scope scope;
    /** The direction in which positions grow. */
    private final double along;

    private final List<Position> positions = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Axial> forces = new ArrayList<>();
    private final List<Spread> spreads = new ArrayList<>();
    private Position end;

    BarSketch(Clause opening, Scope scope) {
        this.opening = opening;
        this.scope = scope;
        along = opening.term() == FigureWord.BAR ? 0 : opening.term() == FigureWord.COLUMN ? 90 : -90;
        end = Position.origin(opening.whole());
    }

    @Override
    public List<FigureWord> terms() {
        return List.of(
                FigureWord.SEGMENT,
                FigureWord.FIXED,
                FigureWord.PIN,
                FigureWord.ROLLER,
                FigureWord.POINT,
                FigureWord.FORCE,
                FigureWord.LOAD);
    }

    @Override
    public void add(Clause clause) {
        switch (clause.term()) {
            case BAR, COLUMN, HANGER, SEGMENT -> {
                if (clause.term() == FigureWord.SEGMENT || !clause.rest().isEmpty()) {
                    segment(clause.parts(FigureWord.AREA, FigureWord.DIAMETER));
                }
            }
            case FORCE -> {
                Clause.Parts parts =
                        clause.parts(FigureWord.AT, FigureWord.UP, FigureWord.DOWN, FigureWord.LEFT, FigureWord.RIGHT);
                Position position = Position.of(parts.after(FigureWord.AT), scope);
                forces.add(new Axial(Inscription.of(parts, scope), position, forward(parts)));
                positions.add(position);
            }
            case LOAD -> {
                Clause.Parts parts = clause.parts(
                        FigureWord.FROM,
                        FigureWord.TO,
                        FigureWord.UP,
                        FigureWord.DOWN,
                        FigureWord.LEFT,
                        FigureWord.RIGHT);
                LineLoad load = LineLoad.of(parts, scope);
                if (load.last().isPresent()) {
                    throw Clause.typo(clause.rest(), "uneven-axial");
                }
                spreads.add(new Spread(load, forward(parts)));
                positions.add(load.from());
                load.to().ifPresent(positions::add);
            }
            default -> {
                Clause.Parts parts = clause.parts(FigureWord.AT);
                Position position = Position.of(parts.place(), scope);
                marks.add(new Mark(clause.term(), position, Inscription.name(parts)));
                positions.add(position);
            }
        }
    }

    @Override
    public void finish() {
        if (segments.isEmpty()) {
            throw Clause.typo(opening.whole().end(), "no-segments");
        }
    }

    @Override
    public void draw(Paper paper) {
        Drawing d = paper.drawing();
        var all = new ArrayList<>(List.of(segments.get(0).from));
        segments.forEach(segment -> all.add(segment.to));
        all.addAll(positions);
        Axis axis = along == 0 ? new Axis(paper, all).spread(340, 480) : new Axis(paper, all).spread(190, 330);
        double first = axis.at(all.get(0));
        double last = axis.at(end);
        all.stream()
                .filter(position -> axis.at(position) < first || axis.at(position) > last)
                .forEach(position -> paper.flaw(position.place(), "outside"));
        List<Double> thicknesses = thicknesses(paper);
        double half = thicknesses.stream().mapToDouble(size -> size / 2).max().orElseThrow();
        for (int i = 0; i < segments.size(); i++) {
            Point from = point(axis.at(segments.get(i).from), 0);
            d.bar(Fill.PAPER, from, point(axis.at(segments.get(i).to), 0), thicknesses.get(i));
        }
        for (Mark mark : marks) {
            mark(d, mark, axis.at(mark.position), first, last, half);
        }
        for (Axial force : forces) {
            if (!force.size.isZero(paper.scene())) {
                force(paper, force, axis.at(force.position), first, last, half);
            }
        }
        for (Spread spread : spreads) {
            if (!spread.load.isZero(paper)) {
                spread(paper, spread, axis, half);
            }
        }
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double place = 0.35 * axis.at(segment.from) + 0.65 * axis.at(segment.to);
            double edge = thicknesses.get(i) / 2;
            note(d, point(place, edge), half - edge + 16, segment.size.label(paper));
        }
        axis.dimension((from, to, row, text) -> {
            Point line = point(0, -half - 14 - (row + 1) * Dimensions.GAP + (along == 0 ? 0 : 12));
            if (along == 0) {
                Dimensions.horizontal(d, point(from, -half), point(to, -half), line.y(), text);
            } else {
                Dimensions.vertical(d, point(from, -half), point(to, -half), line.x(), text);
            }
        });
    }

    private void segment(Clause.Parts parts) {
        Position to = end.plus(Position.of(parts.after(parts.clause().term()), scope));
        Optional<FigureWord> measure = parts.oneOf(FigureWord.AREA, FigureWord.DIAMETER);
        Inscription size = measure.map(parts::after)
                .or(parts::quoted)
                .map(span -> Inscription.of(span, scope))
                .orElse(Inscription.NONE);
        segments.add(new Segment(end, to, size, parts.has(FigureWord.DIAMETER)));
        end = to;
    }

    /** A force acts to the right or downwards unless its phrase says otherwise. */
    private boolean forward(Clause.Parts parts) {
        List<FigureWord> ways =
                along == 0 ? List.of(FigureWord.RIGHT, FigureWord.LEFT) : List.of(FigureWord.DOWN, FigureWord.UP);
        FigureWord way = parts.oneOf(FigureWord.UP, FigureWord.DOWN, FigureWord.LEFT, FigureWord.RIGHT)
                .orElse(ways.get(0));
        if (!ways.contains(way)) {
            throw Clause.typo(parts.clause().whole(), "across-bar", ways.get(0), ways.get(1));
        }
        return (way == ways.get(0)) == (along <= 0);
    }

    /** In proportion where every size is known, and otherwise by the multiples in the labels: A, 2A. */
    private List<Double> thicknesses(Paper paper) {
        boolean known = segments.stream()
                .allMatch(segment -> segment.size.value(paper.scene()).orElse(0) > 0);
        List<Double> sizes = segments.stream()
                .map(segment -> {
                    double size = known
                            ? segment.size.value(paper.scene()).orElseThrow()
                            : segment.size.sum().multiples().values().stream()
                                    .mapToDouble(Math::abs)
                                    .max()
                                    .orElse(1);
                    return segment.round ? size : Math.sqrt(size);
                })
                .toList();
        double largest = sizes.stream().mapToDouble(size -> size).max().orElseThrow();
        double thickest = segments.size() == 1 ? THINNEST + 2 : THICKEST;
        return sizes.stream()
                .map(size -> Math.max(THINNEST, thickest * size / largest))
                .toList();
    }

    private void mark(Drawing d, Mark mark, double place, double first, double last, double half) {
        double outward = place - first < last - place ? along + 180 : along;
        Point point = point(place, 0);
        switch (mark.kind) {
            case FIXED -> Supports.ground(d, point.polar(half + 9, outward - 90), point.polar(half + 9, outward + 90));
            case PIN -> Supports.pinned(d, point, outward);
            case ROLLER -> Supports.roller(d, point(place, half), along == 0 ? 90 : 0);
            default -> d.circle(Fill.INK, point, 2.2);
        }
        d.label(mark.name, point(place, half + 9), along == 0 ? Side.ABOVE : Side.RIGHT);
    }

    private void force(Paper paper, Axial force, double place, double first, double last, double half) {
        double way = force.forward ? 1 : -1;
        boolean pushes = place == (force.forward ? first : last);
        boolean outside = place == first || place == last;
        double length = outside ? Loads.ARROW : 30;
        double tail = pushes ? place - way * length : place;
        Drawing d = paper.drawing().arrow(Pen.ACCENT, point(tail, 0), point(tail + way * length, 0));
        String text = force.size.label(paper);
        if (outside) {
            double far = pushes ? tail : tail + way * length;
            d.label(text, point(far, 3), along != 0 ? Side.RIGHT : Side.ABOVE);
        } else {
            d.circle(Pen.ACCENT_THIN, Fill.ACCENT, point(place, 0), 2);
            note(d, point(place + way * 12, 0), half + (along == 0 ? 40 : 16), text);
        }
    }

    private void spread(Paper paper, Spread spread, Axis axis, double half) {
        double from = axis.at(spread.load.from());
        double to = axis.at(spread.load.to().orElse(end));
        if (from >= to) {
            paper.flaw(spread.load.to().orElse(spread.load.from()).place(), "reversed");
        }
        long arrows = Math.max(1, Math.round(Math.abs(to - from) / 16));
        for (int i = 0; i < arrows; i++) {
            Point near = point(from + (to - from) * (i + 0.1) / arrows, 0);
            Point far = point(from + (to - from) * (i + 0.9) / arrows, 0);
            boolean onward = spread.forward == from < to;
            paper.drawing().arrow(Pen.ACCENT_THIN, onward ? near : far, onward ? far : near);
        }
        note(
                paper.drawing(),
                point(0.7 * from + 0.3 * to, 0),
                half + 28,
                spread.load.first().label(paper));
    }

    /** On the side that the dimensions leave free. */
    private void note(Drawing d, Point target, double length, String text) {
        Dimensions.leader(d, target, length, along == 0 ? 75 : 15, text);
    }

    /** So far along the axis, and so far above it or to its right. */
    private Point point(double place, double across) {
        return along == 0 ? Point.at(place, across) : Point.at(across, along > 0 ? place : -place);
    }
}
