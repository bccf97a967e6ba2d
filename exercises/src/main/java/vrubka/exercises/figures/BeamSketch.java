package vrubka.exercises.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.List;
import vrubka.exercises.source.Scope;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;
import vrubka.templates.drawing.Supports;

/** A level beam with its supports, hinges and loads. Positions count from its left end. */
final class BeamSketch implements Sketch {
    private static final double TIER = 44;
    private static final double PEAK = 34;

    private record Mark(FigureWord kind, Position position, String name) {}

    private record PointLoad(Force force, Position position) {}

    private record Couple(Inscription size, Position position, boolean clockwise) {}

    private record Spread(LineLoad load, boolean upward) {}

    /** The room that a line load takes over the beam. */
    private record Band(double left, double right, double top) {}

    private final Scope scope;
    private final Position start;
    private final List<Position> positions = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<PointLoad> forces = new ArrayList<>();
    private final List<Couple> couples = new ArrayList<>();
    private final List<Spread> spreads = new ArrayList<>();
    private Position length;

    BeamSketch(Clause opening, Scope scope) {
        this.scope = scope;
        start = Position.origin(opening.whole());
        length = start;
    }

    @Override
    public List<FigureWord> terms() {
        return List.of(
                FigureWord.PIN,
                FigureWord.ROLLER,
                FigureWord.FIXED,
                FigureWord.HINGE,
                FigureWord.POINT,
                FigureWord.FORCE,
                FigureWord.MOMENT,
                FigureWord.LOAD);
    }

    @Override
    public void add(Clause clause) {
        switch (clause.term()) {
            case BEAM -> {
                length = Position.of(clause.parts().after(FigureWord.BEAM), scope);
                positions.addAll(List.of(start, length));
            }
            case FORCE -> {
                Force force = Force.of(clause, scope);
                forces.add(new PointLoad(force, note(Position.of(force.place(), scope))));
            }
            case MOMENT -> {
                Clause.Parts parts = clause.parts(FigureWord.AT, FigureWord.CLOCKWISE, FigureWord.ANTICLOCKWISE);
                Position position = note(Position.of(parts.after(FigureWord.AT), scope));
                FigureWord turn = parts.oneOf(FigureWord.CLOCKWISE, FigureWord.ANTICLOCKWISE)
                        .orElse(FigureWord.CLOCKWISE);
                couples.add(new Couple(Inscription.of(parts, scope), position, turn == FigureWord.CLOCKWISE));
            }
            case LOAD -> {
                Clause.Parts parts = clause.parts(FigureWord.FROM, FigureWord.TO, FigureWord.UP, FigureWord.DOWN);
                LineLoad load = LineLoad.of(parts, scope);
                note(load.from());
                load.to().ifPresent(positions::add);
                spreads.add(new Spread(
                        load, parts.oneOf(FigureWord.UP, FigureWord.DOWN).orElse(FigureWord.DOWN) == FigureWord.UP));
            }
            default -> {
                Clause.Parts parts = clause.parts(FigureWord.AT);
                marks.add(new Mark(clause.term(), note(Position.of(parts.place(), scope)), Inscription.name(parts)));
            }
        }
    }

    @Override
    public void draw(Paper paper) {
        Drawing d = paper.drawing();
        Axis axis = new Axis(paper, positions).spread(380, 540);
        double left = axis.at(start);
        double right = axis.at(length);
        positions.stream()
                .filter(position -> axis.at(position) < left || axis.at(position) > right)
                .forEach(position -> paper.flaw(position.place(), "outside"));
        d.line(Pen.HEAVY, at(left, 0), at(right, 0));
        var bands = new ArrayList<Band>();
        for (Spread spread : spreads) {
            if (!spread.load.isZero(paper)) {
                bands.add(spread(paper, axis, spread, bands));
            }
        }
        for (PointLoad load : forces) {
            if (!load.force.size().isZero(paper.scene())) {
                force(paper, load.force, axis.at(load.position), axis, bands);
            }
        }
        for (Couple couple : couples) {
            if (!couple.size.isZero(paper.scene())) {
                couple(paper, couple, axis.at(couple.position), bands);
            }
        }
        marks.forEach(mark -> mark(d, mark, axis));
        double below = -Supports.HEIGHT;
        axis.dimension((from, to, row, text) ->
                Dimensions.horizontal(d, foot(from, axis), foot(to, axis), below - (row + 1) * Dimensions.GAP, text));
    }

    private Position note(Position position) {
        positions.add(position);
        return position;
    }

    /** Where an extension line starts: under a support, or at the beam. */
    private Point foot(double x, Axis axis) {
        return at(
                x,
                marks.stream()
                        .filter(mark -> axis.at(mark.position) == x && mark.kind != FigureWord.POINT)
                        .mapToDouble(mark -> mark.kind == FigureWord.FIXED ? -15 : -Supports.HEIGHT)
                        .min()
                        .orElse(0));
    }

    private void mark(Drawing d, Mark mark, Axis axis) {
        double x = axis.at(mark.position);
        Point point = at(x, 0);
        boolean atEnd = x == axis.at(start) || x == axis.at(length);
        boolean cut = atEnd
                || marks.stream().anyMatch(other -> other.kind == FigureWord.HINGE && axis.at(other.position) == x);
        // At an end there is nothing for a hinge to join but the ground.
        switch (mark.kind == FigureWord.HINGE && atEnd ? FigureWord.PIN : mark.kind) {
            case FIXED -> Supports.fixed(d, point, x < axis.end() / 2 ? 180 : 0);
            case HINGE -> Supports.hinge(d, point);
            case POINT -> d.circle(Fill.INK, point, 2.2);
            case PIN -> {
                if (cut) {
                    Supports.pinned(d, point);
                } else {
                    Supports.pinnedBeside(d, point, -90);
                }
            }
            default -> {
                if (cut) {
                    Supports.roller(d, point);
                } else {
                    Supports.rollerBeside(d, point, -90);
                }
            }
        }
        boolean inward = x == axis.at(start) ? mark.kind == FigureWord.FIXED : mark.kind != FigureWord.FIXED || !atEnd;
        d.label(mark.name, point.shift(inward ? 6 : -6, -10), inward ? Side.RIGHT : Side.LEFT);
    }

    private Band spread(Paper paper, Axis axis, Spread spread, List<Band> earlier) {
        LineLoad load = spread.load;
        double from = axis.at(load.from());
        double to = axis.at(load.to().orElse(length));
        if (from >= to) {
            paper.flaw(load.to().orElse(load.from()).place(), "reversed");
        }
        double left = Math.min(from, to);
        double right = Math.max(from, to);
        double base = earlier.stream()
                .filter(band -> band.left < right && left < band.right)
                .mapToDouble(band -> band.top + TIER - Loads.DEPTH)
                .max()
                .orElse(2);
        double first = Loads.DEPTH;
        double last = Loads.DEPTH;
        if (load.last().isPresent()) {
            first = Math.abs(load.first().value(paper.scene()).orElse(Double.NaN));
            last = Math.abs(load.last().get().value(paper.scene()).orElse(Double.NaN));
            double peak = Math.max(first, last);
            // Where a value is hidden, only a zero keeps its proportion.
            first = peak > 0 ? PEAK * first / peak : first == 0 ? 0 : last == 0 ? PEAK : PEAK / 2;
            last = peak > 0 ? PEAK * last / peak : last == 0 ? 0 : PEAK;
        }
        Drawing d = paper.drawing();
        Point near = at(from, base + first);
        Point far = at(to, base + last);
        if (spread.upward) {
            Loads.spread(d, near, far, first, last, 90, "");
            d.line(Pen.ACCENT_THIN, near, far);
        } else {
            Loads.spread(d, at(from, base), at(to, base), first, last, -90, "");
        }
        if (base > 2) {
            d.line(Pen.ACCENT_THIN, at(from, base), at(to, base));
        }
        if (load.last().isEmpty()) {
            d.along(load.first().label(paper), near, far);
        } else {
            d.label(first == 0 ? "" : load.first().label(paper), near, Side.ABOVE);
            d.label(last == 0 ? "" : load.last().get().label(paper), far, Side.ABOVE);
        }
        return new Band(left, right, base + Math.max(first, last));
    }

    private void force(Paper paper, Force force, double x, Axis axis, List<Band> bands) {
        Point way = at(0, 0).polar(1, force.degrees(paper.scene()));
        if (Math.abs(way.y()) > 0.01) {
            double length = Math.max(Loads.ARROW, clearance(x, bands) + 24);
            force.draw(paper, at(x, 2), way.y() > 0, length / Math.max(0.6, Math.abs(way.y())));
        } else if (x == axis.at(start) || x == axis.at(length)) {
            boolean atLeft = x == axis.at(start);
            force.draw(paper, at(x + (atLeft ? -4 : 4), 0), atLeft == way.x() < 0, Loads.ARROW);
        } else {
            double y = Math.max(10, clearance(x, bands) + 24);
            paper.drawing().line(Pen.ACCENT_THIN, at(x, 0), at(x, y));
            force.draw(paper, at(x, y), true, Loads.ARROW);
        }
    }

    /** As a pair of forces on a post, which stands clear of any line load. */
    private static void couple(Paper paper, Couple couple, double x, List<Band> bands) {
        double top = Math.max(28, clearance(x, bands) + 12);
        double way = couple.clockwise ? 24 : -24;
        paper.drawing()
                .line(Pen.ACCENT, at(x, top), at(x, -13))
                .arrow(Pen.ACCENT, at(x, top), at(x + way, top))
                .arrow(Pen.ACCENT, at(x, -13), at(x - way, -13))
                .label(couple.size.label(paper), at(x + way / 2, top + 3), Side.ABOVE);
    }

    private static double clearance(double x, List<Band> bands) {
        return bands.stream()
                .filter(band -> band.left - 20 <= x && x <= band.right + 20)
                .mapToDouble(Band::top)
                .max()
                .orElse(-TIER);
    }
}
