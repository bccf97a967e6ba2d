package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Side;

/** The distinct positions along one direction, their places on the paper, and the dimensions between them. */
final class Axis {
    private static final double NARROWEST = 46;

    /** Draws one dimension between two places, in the first or the second row. */
    @FunctionalInterface
    interface Ruler {
        void measure(double from, double to, int row, String text);
    }

    private record Station(double value, SymbolicSum sum) {}

    private final Paper paper;
    private final List<Station> stations = new ArrayList<>();
    private final double[] pixels;

    /** Of positions that coincide, the first names the place. */
    Axis(Paper paper, List<Position> positions) {
        this.paper = paper;
        for (Position position : positions) {
            double value = position.value(paper.scene());
            if (index(value) < 0) {
                stations.add(new Station(value, position.sum()));
            }
        }
        stations.sort(Comparator.comparingDouble(Station::value));
        pixels = new double[stations.size()];
    }

    double extent() {
        return stations.get(stations.size() - 1).value - stations.get(0).value;
    }

    /** To scale, at so many pixels a millimetre. */
    Axis scaled(double scale) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (stations.get(i).value - stations.get(0).value) * scale;
        }
        return this;
    }

    /** Over so many pixels or more: to scale, unless that leaves no room for a support or a label. */
    Axis spread(double least, double most) {
        int gaps = pixels.length - 1;
        double length = Math.min(most, Math.max(least, gaps * 95));
        scaled(gaps == 0 ? 0 : length / extent());
        double floor = Math.min(NARROWEST, length / Math.max(1, gaps));
        if (IntStream.range(0, gaps).anyMatch(i -> pixels[i + 1] - pixels[i] < floor)) {
            for (int i = 0; i <= gaps; i++) {
                pixels[i] = i * floor + pixels[i] * (1 - gaps * floor / length);
            }
        }
        return this;
    }

    double at(Position position) {
        return pixels[index(position.value(paper.scene()))];
    }

    double end() {
        return pixels[pixels.length - 1];
    }

    /** The chain from end to end, and the whole length if it has a name of its own. */
    void dimension(Ruler ruler) {
        int gaps = pixels.length - 1;
        SymbolicSum whole = between(0, gaps);
        List<SymbolicSum> links =
                IntStream.range(0, gaps).mapToObj(i -> between(i, i + 1)).toList();
        boolean overall = gaps > 1
                && whole.multiples().size() == 1
                && whole.multiples().keySet().stream()
                        .anyMatch(part -> part.kind() != SymbolicSum.Kind.UNIT
                                && links.stream()
                                        .noneMatch(link -> link.multiples().size() == 1
                                                && link.multiples().getOrDefault(part, 0.0) >= 1));
        // As on any drawing, the link that follows from the others is left out.
        Optional<Integer> closing = IntStream.range(0, gaps)
                .filter(i -> overall && links.get(i).subtracts())
                .boxed()
                .max(Comparator.comparingInt(i -> links.get(i).multiples().size()));
        var told = new HashSet<String>();
        for (int i = 0; i < gaps; i++) {
            if (!closing.equals(Optional.of(i))) {
                String full = paper.label(links.get(i));
                boolean fits = width(full) + 8 < pixels[i + 1] - pixels[i];
                String text = fits && told.add(full) ? full : links.get(i).brief(paper.scene());
                ruler.measure(pixels[i], pixels[i + 1], 0, text);
            }
        }
        if (overall) {
            ruler.measure(0, end(), 1, whole.full(paper.scene()));
        }
    }

    private SymbolicSum between(int first, int last) {
        return stations.get(last).sum.plus(stations.get(first).sum.times(-1));
    }

    private int index(double value) {
        return IntStream.range(0, stations.size())
                .filter(i -> Math.abs(stations.get(i).value - value) <= 1e-9 * (1 + Math.abs(value)))
                .findFirst()
                .orElse(-1);
    }

    private static double width(String text) {
        return text.isEmpty()
                ? 0
                : new Drawing()
                        .label(text, Point.at(0, 0), Side.CENTRE)
                        .bounds()
                        .width();
    }
}
