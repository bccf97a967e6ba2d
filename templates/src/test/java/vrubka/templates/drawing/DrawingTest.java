package vrubka.templates.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.templates.drawing.Point.at;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vrubka.solver.text.Language;
import vrubka.templates.typeset.Numerals;

class DrawingTest {
    @Test
    void aLabelStepsAsideFromLinesAndOtherLabels() {
        var d = new Drawing()
                .line(Pen.OUTLINE, at(-50, 10), at(50, 10))
                .label("first", at(0, 0), Side.ABOVE)
                .label("second", at(0, 0), Side.ABOVE);
        assertThat(d.collisions()).isEmpty();
    }

    @Test
    void reportsALabelThatLinesLeaveNoPlaceFor() {
        var d = new Drawing().label("b = 100", at(0, 0), Side.ABOVE);
        for (int y = -60; y <= 60; y += 10) {
            d.line(Pen.THIN, at(-200, y), at(200, y));
        }
        assertThat(d.collisions()).singleElement().asString().contains("b = 100", "crossed");
    }

    @Test
    void reportsLabelsThatCrowdEachOther() {
        var d = new Drawing();
        IntStream.range(0, 20).forEach(i -> d.label("label " + i, at(0, 0), Side.ABOVE));
        assertThat(d.collisions()).isNotEmpty().allMatch(collision -> collision.contains("overlaps"));
    }

    @Test
    void writesEachLineAsAStepFromTheLastPoint() {
        var d = new Drawing()
                .shape(Pen.THIN, Fill.NONE, List.of(at(0, 10), at(2.5, 10), at(2.5, 10.5), at(2, 10), at(1.2, 12)))
                .line(Pen.THIN, at(5, 0), at(6, 2))
                .line(Pen.THIN, at(7, 2), at(8, 1));
        // With a margin of 4, and y downwards from 12.
        assertThat(d.svg().source()).contains("<path d=\"M4 6h2.5v-.5l-.5 .5-.8-2zM9 16l1-2m1 0 1 1\"/>");
    }

    @Test
    void joinsOnlyStrokesWhoseOrderCannotShow() {
        List<Point> corners = List.of(at(0, 0), at(9, 0), at(0, 9));
        var oneColour =
                new Drawing().line(Pen.THIN, corners).line(Pen.OUTLINE, corners).line(Pen.THIN, at(1, 1), at(5, 1));
        assertThat(oneColour.svg().source().split("<path", -1)).hasSize(1 + 2);
        var covered = new Drawing()
                .line(Pen.THIN, corners)
                .shape(Pen.THIN, Fill.PAPER, corners)
                .shape(Pen.THIN, Fill.PAPER, List.of(at(1, 1), at(8, 1), at(1, 8)))
                .line(Pen.THIN, at(1, 1), at(5, 1));
        assertThat(covered.svg().source().split("<path", -1)).hasSize(1 + 4);
        var opposite = new Drawing()
                .shape(Pen.THIN, Fill.INK, corners)
                .shape(Pen.THIN, Fill.INK, List.of(at(0, 0), at(0, 9), at(9, 0)));
        assertThat(opposite.svg().source().split("<path", -1)).hasSize(1 + 2);
    }

    @Test
    void aSmallDimensionMovesItsTextOut() {
        var wide = new Drawing();
        Dimensions.horizontal(wide, at(0, 0), at(200, 0), -20, "l = 4 m");
        assertThat(wide.bounds().right()).isLessThan(210);
        var narrow = new Drawing();
        Dimensions.horizontal(narrow, at(0, 0), at(8, 0), -20, "l = 4 m");
        assertThat(narrow.bounds().right()).isGreaterThan(50);
        assertThat(narrow.collisions()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"HATCHED", "END_GRAIN", "DIAGRAM"})
    void hatchingStaysInsideItsShape(Fill fill) {
        var triangle = new Stroke(List.of(at(0, 0), at(80, 0), at(0, 80)), true, Pen.OUTLINE, fill);
        assertThat(Hatching.of(triangle))
                .hasSizeGreaterThan(5)
                .flatMap(Stroke::points)
                .allMatch(point -> point.x() > -1e-6 && point.y() > -1e-6 && point.x() + point.y() < 80 + 1e-6);
    }

    @Test
    void aPlotHasRoundTicksThatCoverItsRange() {
        var plot = new Plot(new Plot.Axis("Δ, мм", 0, 2.3), new Plot.Axis("P, кН", 0, 10), new Numerals(Language.RU));
        assertThat(plot.drawing().svg().source())
                .contains(">0,5<", ">2,5<", ">10<")
                .doesNotContain(" id=");
        assertThat(plot.at(1.25, 5)).isEqualTo(plot.at(0, 0).toward(plot.at(2.5, 10), 0.5));
        assertThat(plot.drawing().collisions()).isEmpty();
    }
}
