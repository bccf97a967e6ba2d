package vrubka.templates.drawing;

import java.util.List;
import java.util.function.UnaryOperator;

/** One way to set a label, with the leader or shelf that it needs there. */
record Placement(Label label, List<Stroke> lines) {
    Placement(Label label, Stroke... lines) {
        this(label, List.of(lines));
    }

    Placement moved(UnaryOperator<Point> move) {
        return new Placement(
                label.moved(move), lines.stream().map(line -> line.moved(move)).toList());
    }
}
