package vrubka.generator.ranges;

import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Ranges;
import vrubka.solver.types.joints.Withdrawal.Fastener;

/** Boards hung on nails or screws, like those of table 3.4. */
public final class WithdrawalRanges implements Ranges {
    @Override
    public void draw(Draw draw) {
        Fastener fastener = draw.scheme("fastener", List.of(Fastener.values()));
        draw.timber(1, 2);
        double length = fastener == Fastener.NAIL ? nail(draw) : screw(draw);
        double board = draw.oneOf("a", 16, 19, 22, 25, 32, 40, 44, 50);
        draw.require(board <= 0.45 * length && board >= 3 * draw.drawn("d"));
        draw.range("c", Math.max(100, length), 250, 25);
        draw.range("n", 2, 6, 1);
    }

    /** Each diameter comes in its own stock lengths. */
    private static double nail(Draw draw) {
        double d = draw.oneOf("d", 3, 3.5, 4, 5, 6);
        if (d <= 3.5) {
            return d == 3 ? draw.oneOf("length", 70, 80) : draw.set("length", 90);
        }
        return d == 4
                ? draw.oneOf("length", 100, 120)
                : d == 5 ? draw.oneOf("length", 120, 150) : draw.oneOf("length", 150, 200);
    }

    private static double screw(Draw draw) {
        double d = draw.oneOf("d", 4, 5, 6, 8, 10, 12);
        double length = draw.range("length", 10 * d, 16 * d, 10);
        draw.range("thread", 0.6 * length, 0.85 * length, 5);
        return length;
    }
}
