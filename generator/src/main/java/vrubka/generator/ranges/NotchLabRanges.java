package vrubka.generator.ranges;

import java.util.ArrayList;
import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Ranges;
import vrubka.solver.task.Value;
import vrubka.solver.types.joints.SlipCurve;

/** Specimens for the 20 kN testing machine, with a simulated test unless the teacher wants the students' own. */
public final class NotchLabRanges implements Ranges {
    private enum Readings {
        SIMULATED,
        OWN
    }

    @Override
    public void draw(Draw draw) {
        double width = draw.range("b", 28, 46, 1);
        double depth = draw.range("h", 54, 72, 1);
        draw.range("h_cut", depth / 4, depth / 3, 1);
        double length = draw.range("l_sh", 100, Math.min(170, 10 * draw.drawn("h_cut")), 2);
        draw.require(length >= 1.5 * depth);
        double angle = draw.range("alpha", 22, 36, 1);
        double defects = draw.oneOf("K_c", 0.7, 0.7, 1);
        if (draw.setting("readings", List.of(Readings.values())) == Readings.OWN) {
            return;
        }
        double slack = draw.between(0.15, 0.7);
        double rate = draw.between(0.05, 0.14);
        draw.set("gauge_1", gauge(draw, slack, rate * draw.between(0.9, 1.1)));
        draw.set("gauge_2", gauge(draw, slack, rate * draw.between(0.9, 1.1)));
        // Clear pine fails at a mean shear stress of some 2 to 3.5 MPa; knots weaken it.
        double stress = draw.between(2, 3.5) * (defects < 1 ? 1 : 0.8);
        double failure = 2 * stress * width * length * StrictMath.tan(Math.toRadians(angle)) / 1000;
        draw.require(failure > 11 && failure < 20);
        draw.set("P_t", Math.rint(failure * 10) / 10);
    }

    /** The slack closes over the first two stages. A dial is seldom set to zero, and reads to 0.01 mm. */
    private static Value gauge(Draw draw, double slack, double rate) {
        double zero = Math.rint(draw.between(0, 20)) / 10;
        var readings = new ArrayList<>(List.of(zero));
        for (int load = 1; load < SlipCurve.STAGES; load++) {
            double slip = slack * (load == 1 ? 0.6 : load == 2 ? 0.92 : 1) + rate * load + draw.between(-0.012, 0.012);
            readings.add(Math.rint((zero + slip) * 100) / 100);
        }
        return new Value.Series(readings);
    }
}
