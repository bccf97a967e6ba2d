package vrubka.generator.ranges;

import java.util.List;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Ranges;
import vrubka.solver.types.joints.DowelMaterial;

/** Bolted nodes like those of table 3.3. */
public final class DowelCapacityRanges implements Ranges {
    @Override
    public void draw(Draw draw) {
        double planes = draw.scheme("planes", 1, 1, 2, 2, 4);
        draw.word("material", List.of(DowelMaterial.values()));
        draw.timber(1, 2);
        draw.range("alpha", 25, 85, 1);
        double a = draw.oneOf("a", 32, 40, 44, 50, 60, 75);
        double c = draw.oneOf("c", 40, 44, 50, 60, 75, 100, 125);
        draw.require(planes == 1 || a <= c);
        draw.oneOf("d", 12, 16, 18, 20, 22, 24);
        draw.oneOf("n", 2, 4, 6);
    }
}
