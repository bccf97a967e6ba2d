package vrubka.exercises.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Point;

/** The cross-sections that can be drawn. Sizes go in the order width, depth, web, flange. */
enum Shape {
    RECTANGLE(FigureWord.RECTANGLE, 66, 100),
    CIRCLE(FigureWord.CIRCLE, 100),
    RING(FigureWord.RING, 100, 76),
    BOX(FigureWord.BOX, 70, 100, 8),
    I_SHAPE(FigureWord.I_SHAPE, 58, 100, 6, 9),
    TEE(FigureWord.TEE, 90, 100, 22, 18),
    CHANNEL(FigureWord.CHANNEL, 42, 100, 6, 9),
    ANGLE(FigureWord.ANGLE, 75, 100, 10);

    final FigureWord term;
    /** The proportions in which it is drawn while a size is hidden. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Double> neutral;

    Shape(FigureWord term, int... neutral) {
        this.term = term;
        this.neutral = IntStream.of(neutral).mapToObj(size -> (double) size).toList();
    }

    static Shape of(FigureWord term) {
        return Stream.of(values())
                .filter(shape -> shape.term == term)
                .findFirst()
                .orElseThrow();
    }

    boolean round() {
        return this == CIRCLE || this == RING;
    }

    Fill usualFill() {
        return this == RECTANGLE || this == CIRCLE || this == TEE ? Fill.HATCHED : Fill.STEEL;
    }

    /** Whether walls of these sizes fit within the outline. */
    boolean possible(List<Double> sizes) {
        return switch (this) {
            case RECTANGLE, CIRCLE -> true;
            case RING -> sizes.get(1) < sizes.get(0);
            case BOX -> 2 * sizes.get(2) < Math.min(sizes.get(0), sizes.get(1));
            case ANGLE -> sizes.get(2) < Math.min(sizes.get(0), sizes.get(1));
            case TEE -> sizes.get(2) < sizes.get(0) && sizes.get(3) < sizes.get(1);
            case I_SHAPE, CHANNEL -> sizes.get(2) < sizes.get(0) && 2 * sizes.get(3) < sizes.get(1);
        };
    }

    /** The outer contour of a straight-sided shape, from its bottom left corner. */
    List<Point> outline(double b, double h, double web, double flange) {
        double side = (b - web) / 2;
        return switch (this) {
            case I_SHAPE ->
                mirrored(
                        b,
                        at(0, 0),
                        at(0, flange),
                        at(side, flange),
                        at(side, h - flange),
                        at(0, h - flange),
                        at(0, h));
            case TEE -> mirrored(b, at(side, 0), at(side, h - flange), at(0, h - flange), at(0, h));
            case CHANNEL ->
                List.of(
                        at(0, 0),
                        at(b, 0),
                        at(b, flange),
                        at(web, flange),
                        at(web, h - flange),
                        at(b, h - flange),
                        at(b, h),
                        at(0, h));
            case ANGLE -> List.of(at(0, 0), at(b, 0), at(b, web), at(web, web), at(web, h), at(0, h));
            default -> mirrored(b, at(0, 0), at(0, h));
        };
    }

    private static List<Point> mirrored(double width, Point... left) {
        var outline = new ArrayList<>(List.of(left));
        for (int i = left.length - 1; i >= 0; i--) {
            outline.add(at(width - left[i].x(), left[i].y()));
        }
        return outline;
    }
}
