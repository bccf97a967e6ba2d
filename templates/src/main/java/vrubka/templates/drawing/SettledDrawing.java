package vrubka.templates.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A drawing with every label settled: each takes the first of its places that is free, in the order of drawing. */
final class SettledDrawing {
    final List<Stroke> strokes = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<String> collisions = new ArrayList<>();
    private final Set<Stroke> thinLines = new HashSet<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    private record Obstacle(Stroke stroke, Bounds bounds) {}

    SettledDrawing(List<Stroke> drawn, List<Places> wishes) {
        drawn.forEach(this::add);
        for (Places places : wishes) {
            Optional<Placement> free = firstFree(places.nearer())
                    .or(() -> firstFree(places.further().get()));
            Placement place = free.orElse(places.nearer().get(0));
            if (free.isEmpty()) {
                collisions.add(collision(place).orElseThrow().get());
            }
            place.lines().forEach(this::add);
            labels.add(place.label());
        }
    }

    Bounds bounds() {
        var points = new ArrayList<Point>();
        strokes.forEach(stroke -> points.addAll(stroke.points()));
        labels.forEach(label -> points.addAll(label.box().points()));
        return Bounds.around(points);
    }

    private Optional<Placement> firstFree(List<Placement> places) {
        return places.stream().filter(place -> collision(place).isEmpty()).findFirst();
    }

    private void add(Stroke stroke) {
        // Neighbouring dimensions share an extension line, which would look bolder if it were drawn twice.
        if (stroke.pen() == Pen.THIN && !thinLines.add(stroke)) {
            return;
        }
        strokes.add(stroke);
        if (stroke.pen() != Pen.FAINT && stroke.pen() != Pen.BLANK) {
            obstacles.add(new Obstacle(stroke, Bounds.around(stroke.points())));
        }
    }

    /** What is in the way, if anything is. It is seldom put into words. */
    private Optional<Supplier<String>> collision(Placement place) {
        Label label = place.label();
        Bounds bounds = Bounds.around(label.box().points());
        for (Obstacle obstacle : obstacles) {
            if (bounds.meets(obstacle.bounds()) && label.crossedBy(obstacle.stroke())) {
                return Optional.of(() -> "\"" + label.markup() + "\" is crossed by a "
                        + obstacle.stroke().pen() + " line at " + label.centre());
            }
        }
        return labels.stream()
                .filter(other -> label.overlaps(other) || place.lines().stream().anyMatch(other::crossedBy))
                .findFirst()
                .map(other -> () -> "\"" + label.markup() + "\" overlaps \"" + other.markup() + "\"");
    }
}
