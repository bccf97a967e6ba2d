package vrubka.solver.timber;

import java.util.List;
import java.util.Optional;
import vrubka.solver.calc.Options;

/** The sizes of glued laminated timber. */
public final class Glulam {
    /** The thickness of a planed layer, mm. */
    public static final double LAYER = 33;

    /** Stock boards of 125 to 250 mm after planing, mm. */
    public static final List<Double> WIDTHS = List.of(115.0, 140.0, 165.0, 190.0, 210.0, 235.0);

    private Glulam() {}

    /** A package can be planed to any width, as the practicum's 180 mm is, so a student is not held to stock. */
    public static Options widths() {
        return new Options(WIDTHS, width -> width >= 90 && width <= 260, Optional.empty());
    }

    /** Whole layers; the search tries those between the bounds, in mm. */
    public static Options depths(double least, double most) {
        return new Options(
                Options.multiples(LAYER, least, most), depth -> depth >= LAYER && depth % LAYER == 0, Optional.empty());
    }
}
