package vrubka.exercises.figures;

import java.util.Optional;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;
import vrubka.templates.figures.Scene;

/** A force in the plane: downwards, unless its phrase says otherwise. An angle is measured from the horizontal. */
record Force(
        Inscription size,
        Span place,
        Optional<FigureWord> upright,
        Optional<FigureWord> level,
        Optional<Inscription> angle) {
    static Force of(Clause clause, Scope scope) {
        Clause.Parts parts = clause.parts(
                FigureWord.AT, FigureWord.UP, FigureWord.DOWN, FigureWord.LEFT, FigureWord.RIGHT, FigureWord.INCLINED);
        Optional<Span> angle =
                parts.has(FigureWord.INCLINED) ? Optional.of(parts.after(FigureWord.INCLINED)) : Optional.empty();
        if (angle.filter(span -> span.text().matches("[\\d.,]+")).isPresent()) {
            throw Clause.typo(angle.get(), "bare-angle", angle.get().text());
        }
        Span place = parts.after(FigureWord.AT);
        return new Force(
                Inscription.of(parts, scope),
                place,
                parts.oneOf(FigureWord.UP, FigureWord.DOWN),
                parts.oneOf(FigureWord.LEFT, FigureWord.RIGHT),
                angle.map(span -> Inscription.of(span, scope)));
    }

    /** The direction in which it acts. */
    double degrees(Scene scene) {
        double slope = level.isEmpty() ? 90 : upright.isEmpty() ? 0 : 45;
        if (angle.isPresent()) {
            // Too flat an angle would leave no room for its arc.
            slope = Math.min(
                    155, Math.max(25, Math.toDegrees(angle.get().value(scene).orElse(Math.PI / 4))));
        }
        double turned = level.equals(Optional.of(FigureWord.LEFT)) ? 180 - slope : slope;
        return upright.equals(Optional.of(FigureWord.UP)) ? turned : -turned;
    }

    /** Its arrow starts at the point if it pulls, and otherwise ends there. */
    void draw(Paper paper, Point point, boolean pulls, double length) {
        double outward = degrees(paper.scene()) + (pulls ? 0 : 180);
        Point far = point.polar(angle.isPresent() ? length + 14 : length, outward);
        paper.drawing().arrow(Pen.ACCENT, pulls ? point : far, pulls ? far : point);
        boolean hangs = far.y() < point.y() - 1;
        paper.drawing().label(size.label(paper), hangs ? far : far.shift(0, 2), hangs ? Side.RIGHT : Side.ABOVE);
        if (angle.isPresent()) {
            double base = level.equals(Optional.of(FigureWord.LEFT)) == pulls ? 180 : 0;
            paper.drawing().line(Pen.THIN, point, point.polar(34, base));
            Dimensions.angle(
                    paper.drawing(),
                    point,
                    28,
                    base,
                    base + Math.IEEEremainder(outward - base, 360),
                    angle.get().label(paper));
        }
    }
}
