package vrubka.solver.statics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A solved beam. A moment is positive when it stretches the bottom, a shear force when it turns its piece clockwise,
 * and a deflection when it is downwards.
 *
 * @param pieces from left to right; nothing jumps or kinks within one
 */
public record BeamResponse(List<Piece> pieces) {
    private static final int SAMPLES = 64;

    /** What varies along the beam. The deflection is for EI = 1: divide it by the beam's own stiffness. */
    public enum Effect {
        SHEAR,
        MOMENT,
        DEFLECTION
    }

    /** The value of an effect at a place. */
    public record Ordinate(double x, double value) {}

    /** A stretch of the beam with the state of its left end, from which the rest follows by integration. */
    public record Piece(Beam.Spread load, double shear, double moment, double slope, double deflection) {
        public double from() {
            return load.from();
        }

        public double to() {
            return load.to();
        }

        public double at(Effect effect, double x) {
            double s = x - from();
            double q = load.start();
            double rise = (load.end() - q) / (to() - from());
            return switch (effect) {
                case SHEAR -> shear - s * (q + s * rise / 2);
                case MOMENT -> moment + s * (shear - s * (q / 2 + s * rise / 6));
                case DEFLECTION ->
                    deflection + s * (slope - s * (moment / 2 + s * (shear / 6 - s * (q / 24 + s * rise / 120))));
            };
        }

        /** The places between the ends where the effect stops rising or falling. */
        public List<Ordinate> turningPoints(Effect effect) {
            var found = new ArrayList<Ordinate>();
            double step = (to() - from()) / SAMPLES;
            double noise = 1e-9 * (Math.abs(at(effect, from())) + Math.abs(at(effect, from() + step)));
            for (int i = 0; i < SAMPLES; i++) {
                double left = from() + i * step;
                double right = left + step;
                double leaving = change(effect, left, step);
                double arriving = change(effect, right, step);
                if ((leaving > 0) != (arriving > 0) && Math.abs(leaving - arriving) > noise) {
                    double x = level(effect, left, right);
                    if (x > from() + step / 100 && x < to() - step / 100) {
                        found.add(new Ordinate(x, at(effect, x)));
                    }
                }
            }
            return found;
        }

        private double level(Effect effect, double left, double right) {
            double step = right - left;
            boolean rising = change(effect, left, step) > 0;
            double x = left;
            for (int halvings = 1; halvings <= 30; halvings++) {
                double next = x + Math.scalb(step, -halvings);
                x = (change(effect, next, step) > 0) == rising ? next : x;
            }
            return x;
        }

        private double change(Effect effect, double x, double step) {
            return at(effect, x + step / 100) - at(effect, x - step / 100);
        }
    }

    /** Where the effect jumps, this is its value just to the left. */
    public double at(Effect effect, double x) {
        return pieces.stream()
                .filter(piece -> x <= piece.to())
                .findFirst()
                .orElse(pieces.get(pieces.size() - 1))
                .at(effect, x);
    }

    /** The ends and turning points of every piece, from left to right: all that a diagram labels. */
    public List<Ordinate> landmarks(Effect effect) {
        var found = new ArrayList<Ordinate>();
        for (Piece piece : pieces) {
            found.add(new Ordinate(piece.from(), piece.at(effect, piece.from())));
            found.addAll(piece.turningPoints(effect));
            found.add(new Ordinate(piece.to(), piece.at(effect, piece.to())));
        }
        return found;
    }

    /** The ordinate of the greatest magnitude, with its sign. */
    public Ordinate greatest(Effect effect) {
        return Collections.max(landmarks(effect), Comparator.comparingDouble(ordinate -> Math.abs(ordinate.value())));
    }
}
