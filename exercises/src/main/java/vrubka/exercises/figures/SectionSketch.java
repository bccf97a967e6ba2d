package vrubka.exercises.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.solver.expr.Unit;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;
import vrubka.templates.drawing.Side;

/** A cross-section. It is to scale only where every size may be shown, and has only its axes of symmetry. */
final class SectionSketch implements Sketch {
    static final List<FigureWord> SHAPES =
            Stream.of(Shape.values()).map(shape -> shape.term).toList();

    private static final double SIZE = 116;
    private static final double COVER = 13;

    private record Bars(Inscription area, Inscription cover, boolean top) {}

    private final Clause opening;
    private final Scope scope;
    private final List<Bars> rebars = new ArrayList<>();
    private Optional<Shape> shape = Optional.empty();
    private List<Inscription> sizes = List.of();
    private Optional<Fill> fill = Optional.empty();

    SectionSketch(Clause opening, Scope scope) {
        this.opening = opening;
        this.scope = scope;
    }

    @Override
    public List<FigureWord> terms() {
        return Stream.concat(
                        shape.isEmpty() ? SHAPES.stream() : Stream.empty(),
                        Stream.of(FigureWord.REBAR, FigureWord.TIMBER, FigureWord.STEEL, FigureWord.CONCRETE))
                .toList();
    }

    @Override
    public void add(Clause clause) {
        switch (clause.term()) {
            case SECTION -> {
                if (!clause.rest().isEmpty()) {
                    boolean sizesAlone = LinePieces.isBracketed(clause.rest())
                            || scope.has(LinePieces.arguments(clause.rest()).stream()
                                    .map(Span::text)
                                    .findFirst()
                                    .orElse(""));
                    add(Clause.starting(clause.rest(), SHAPES)
                            .orElseGet(() -> sizesAlone
                                    ? new Clause(FigureWord.RECTANGLE, clause.whole(), clause.rest())
                                    : Clause.of(clause.rest(), SHAPES)));
                }
            }
            case TIMBER, STEEL, CONCRETE -> {
                if (!clause.rest().isEmpty()) {
                    throw Clause.typo(clause.rest(), "nothing-after", clause.term());
                }
                fill = Optional.of(
                        clause.term() == FigureWord.TIMBER
                                ? Fill.END_GRAIN
                                : clause.term() == FigureWord.STEEL ? Fill.STEEL : Fill.PAPER);
            }
            case REBAR -> {
                Clause.Parts parts = clause.parts(FigureWord.ON_TOP);
                List<Span> listed = LinePieces.arguments(parts.quoted().orElseGet(() -> parts.after(FigureWord.REBAR)));
                if (listed.isEmpty() || listed.size() > 2) {
                    throw clause.incomplete(clause.rest());
                }
                Inscription cover = listed.size() == 2 ? length(listed.get(1)) : Inscription.NONE;
                rebars.add(new Bars(Inscription.of(listed.get(0), scope), cover, parts.has(FigureWord.ON_TOP)));
            }
            default -> {
                shape = Optional.of(Shape.of(clause.term()));
                List<Span> listed = LinePieces.arguments(clause.rest());
                if (listed.size() > shape.get().neutral.size()) {
                    throw clause.incomplete(listed.get(shape.get().neutral.size()));
                }
                sizes = listed.stream().map(this::length).toList();
            }
        }
    }

    @Override
    public void finish() {
        if (shape.isEmpty()) {
            throw Clause.typo(opening.whole().end(), "no-shape", SHAPES);
        }
        if (!rebars.isEmpty() && shape.get() != Shape.RECTANGLE && shape.get() != Shape.TEE) {
            throw Clause.typo(opening.whole(), "rebar-shape");
        }
    }

    @Override
    public void draw(Paper paper) {
        Shape form = shape.orElseThrow();
        List<Double> real = proportions(paper, form);
        Fill material = fill.orElse(rebars.isEmpty() ? form.usualFill() : Fill.PAPER);
        if (form.round()) {
            round(paper, material, real);
            return;
        }
        Drawing d = paper.drawing();
        Scale scale = Scale.fit(real.get(0), real.get(1), SIZE, SIZE);
        double b = scale.of(real.get(0), 24, SIZE);
        double h = scale.of(real.get(1), rebars.isEmpty() ? 24 : 60, SIZE);
        double web = real.size() > 2 ? scale.of(real.get(2), 4, form == Shape.BOX ? Math.min(b, h) / 2 - 2 : b - 6) : b;
        double flange = real.size() > 3 ? scale.of(real.get(3), 4, form == Shape.TEE ? h - 6 : h / 2 - 3) : 0;
        d.shape(Pen.OUTLINE, material, form.outline(b, h, web, flange));
        if (form == Shape.BOX) {
            d.rectangle(Fill.PAPER, web, web, b - 2 * web, h - 2 * web);
        }
        if (rebars.isEmpty()) {
            axes(d, form, b, h);
        }
        if (sizes.size() > 0) {
            double edge = form == Shape.TEE ? h : 0;
            Dimensions.horizontal(d, at(0, edge), at(b, edge), form == Shape.TEE ? h + 30 : -30, label(0, paper));
        }
        if (sizes.size() > 1) {
            Dimensions.vertical(d, at(form == Shape.TEE ? (b - web) / 2 : 0, 0), at(0, h), -18, label(1, paper));
        }
        double face = form == Shape.I_SHAPE || form == Shape.TEE ? (b + web) / 2 : form == Shape.BOX ? b : web;
        if (sizes.size() > 2) {
            double y = form == Shape.ANGLE ? 0.7 * h : form == Shape.TEE ? 0.6 * (h - flange) : 0.3 * h;
            d.arrow(Pen.THIN, at(face - web - 12, y), at(face - web, y));
            d.arrow(Pen.THIN, at(b + 12, y), at(face, y)).label(label(2, paper), at(b + 12, y), Side.RIGHT);
        }
        if (sizes.size() > 3) {
            d.arrow(Pen.THIN, at(b - 5, h - flange - 12), at(b - 5, h - flange));
            d.arrow(Pen.THIN, at(b - 5, h + 12), at(b - 5, h)).label(label(3, paper), at(b, h + 9), Side.RIGHT);
        }
        for (Bars bars : rebars) {
            bars(paper, bars, b, h, bars.top ? b : web);
        }
    }

    private Inscription length(Span text) {
        Inscription size = Inscription.of(text, scope);
        if (size.formula()
                .filter(formula -> !formula.dimension().equals(Unit.M.dimension()))
                .isPresent()) {
            throw Clause.typo(text, text.text().matches("[\\d.,]+") ? "bare-length" : "not-a-length", text.text());
        }
        return size;
    }

    private String label(int size, Paper paper) {
        return sizes.get(size).label(paper);
    }

    /** Sizes that the author left out keep their usual share of the first. */
    private List<Double> proportions(Paper paper, Shape form) {
        var real = new ArrayList<Double>();
        for (int i = 0; i < form.neutral.size() && !sizes.isEmpty(); i++) {
            real.add(
                    i < sizes.size()
                            ? sizes.get(i).value(paper.scene()).orElse(Double.NaN)
                            : real.get(0) * form.neutral.get(i) / form.neutral.get(0));
        }
        if (real.isEmpty() || real.stream().anyMatch(size -> size.isNaN())) {
            return form.neutral;
        }
        if (real.stream().allMatch(size -> size > 1e-9) && form.possible(real)) {
            return real;
        }
        paper.flaw(opening.whole(), "impossible-section");
        return form.neutral;
    }

    private void round(Paper paper, Fill material, List<Double> real) {
        double radius = 46;
        Point centre = at(radius, radius);
        Drawing d = paper.drawing().circle(material, centre, radius);
        double bore = real.size() > 1 ? Math.min(radius - 3, Math.max(8, radius * real.get(1) / real.get(0))) : 0;
        if (bore > 0) {
            d.circle(Fill.PAPER, centre, bore);
        }
        axes(d, Shape.CIRCLE, 2 * radius, 2 * radius);
        if (sizes.size() > 0) {
            Dimensions.horizontal(d, at(0, radius), at(2 * radius, radius), -30, label(0, paper));
        }
        if (sizes.size() > 1) {
            Dimensions.vertical(d, centre.shift(0, -bore), centre.shift(0, bore), -18, label(1, paper));
        }
    }

    private static void axes(Drawing d, Shape form, double b, double h) {
        if (form != Shape.TEE && form != Shape.ANGLE) {
            d.line(Pen.CENTRE, at(-6, h / 2), at(b + 10, h / 2)).label("x", at(b + 10, h / 2), Side.RIGHT);
        }
        if (form != Shape.CHANNEL && form != Shape.ANGLE) {
            d.line(Pen.CENTRE, at(b / 2, -6), at(b / 2, h + 8)).label("y", at(b / 2, h + 8), Side.ABOVE);
        }
    }

    /** Their number is conventional: it is often what the student must find. */
    private static void bars(Paper paper, Bars bars, double b, double h, double width) {
        Drawing d = paper.drawing();
        double y = bars.top ? h - COVER : COVER;
        double reach = Math.max(0, width / 2 - 10);
        for (double side : List.of(-reach, reach)) {
            d.circle(Fill.INK, at(b / 2 + side, y), 3.2);
        }
        Point last = at(b / 2 + reach, y);
        Dimensions.leader(d, last, 36, bars.top ? -45 : 45, bars.area.label(paper));
        if (!bars.cover.equals(Inscription.NONE)) {
            Point corner = at((b + width) / 2, bars.top ? h : 0);
            Dimensions.vertical(d, corner, last, corner.x() + 14, "");
            d.label(bars.cover.label(paper), at(corner.x() + 19, (corner.y() + y) / 2), Side.RIGHT);
        }
    }
}
