package vrubka.solver.types.solid;

import static vrubka.solver.expr.Unit.CM4;
import static vrubka.solver.expr.Unit.MM;

import java.util.Optional;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Mistakes;
import vrubka.solver.timber.Rectangle;

/** A notch in one edge of a bar and a hole toward the same edge, in one section. Either may be absent. */
record Weakening(Optional<Expr> notch, Optional<Hole> hole) {
    private static final Mistake WRONG_SHIFT = new Mistake("wrong-shift");
    private static final Mistake GROSS_MODULUS = new Mistake("gross-modulus");
    private static final Mistake HOLE_AS_NOTCH = new Mistake("hole-as-notch");
    private static final Mistake FAR_EDGE = new Mistake("far-edge");

    /** A hole across the width, with its centre this far from the bar's axis. */
    record Hole(Expr diameter, Expr offset) {}

    static Weakening given(Calc calc) {
        Inputs given = calc.given();
        Optional<Expr> notch = given.unlessZero("notch", MM);
        Optional<Hole> hole = given.unlessZero("hole", MM)
                .map(diameter -> new Hole(diameter, given.measure("hole_offset", MM, 0, 5000)));
        return new Weakening(notch, hole);
    }

    boolean cuts() {
        return notch.isPresent() || hole.isPresent();
    }

    /** What is left of the section. */
    NetSection cut(Calc calc, Rectangle gross) {
        Expr h = gross.h();
        notch.ifPresent(depth -> calc.require(depth.below(h).holds(), "notch-too-deep"));
        Expr toEdge = notch.map(h.over(2)::minus).orElse(h.over(2));
        hole.ifPresent(bore -> calc.require(
                bore.offset.plus(bore.diameter.over(2)).below(toEdge).holds(), "hole-outside"));
        return new NetSection(gross, this);
    }

    /** A section with its weakening. Distances are from the gross axis. */
    record NetSection(Rectangle gross, Weakening weakening) {
        Expr area() {
            return weakening.cuts()
                    ? gross.orSwapped(s -> s.b().times(netDepth(s))).mistake(Mistakes.GROSS_FOR_NET, gross.area())
                    : gross.area();
        }

        /** Shows how far the centroid moves away from the weakening: the lost static moment over the net area. */
        Optional<Expr> shift(Calc calc) {
            Optional<Expr> ofNotch = weakening.notch.map(depth -> depth.over(2).mistake(WRONG_SHIFT, depth));
            return weakening.hole.map(this::shiftWith).or(() -> ofNotch).map(shift -> calc.show("e_0", MM, shift));
        }

        /** W to the edge nearer the weakening, which the eccentric force stretches most. */
        Expr modulus(Calc calc, Optional<Expr> shift) {
            if (!weakening.cuts()) {
                return gross.modulus();
            }
            Expr net = weakening.hole.isEmpty()
                    ? gross.orSwapped(s -> solidModulus(s.b(), underNotch(s)))
                    : drilledModulus(calc, weakening.hole.get(), shift.orElseThrow());
            return net.mistake(GROSS_MODULUS, gross.modulus());
        }

        private Expr shiftWith(Hole hole) {
            Expr ofHole = hole.diameter.times(hole.offset);
            Expr lost = weakening
                    .notch
                    .map(depth -> ofHole.plus(depth.times(underNotch(gross)).over(2)))
                    .orElse(ofHole);
            return lost.over(netDepth(gross)).mistake(WRONG_SHIFT, hole.offset);
        }

        private Expr drilledModulus(Calc calc, Hole hole, Expr shift) {
            Expr depth = underNotch(gross);
            Expr toMiddle = weakening.notch.map(cut -> shift.minus(cut.over(2))).orElse(shift);
            Expr perWidth = strip(depth, toMiddle).minus(strip(hole.diameter, hole.offset.plus(shift)));
            Expr inertia = calc.show("I_net", CM4, gross.b().times(perWidth));
            Expr half = depth.over(2);
            Expr arm = calc.show("y_edge", MM, half.plus(toMiddle).mistake(FAR_EDGE, half.minus(toMiddle)));
            return inertia.over(arm).mistake(HOLE_AS_NOTCH, solidModulus(gross.b(), netDepth(gross)));
        }

        /** I of a strip of unit width about an axis at this distance from its middle. */
        private static Expr strip(Expr depth, Expr distance) {
            return depth.pow(3).over(12).plus(depth.times(distance.squared()));
        }

        private static Expr solidModulus(Expr b, Expr depth) {
            return b.times(depth.squared()).over(6);
        }

        private Expr underNotch(Rectangle section) {
            return weakening.notch.map(section.h()::minus).orElse(section.h());
        }

        private Expr netDepth(Rectangle section) {
            Expr depth = underNotch(section);
            return weakening.hole.map(hole -> depth.minus(hole.diameter)).orElse(depth);
        }
    }
}
