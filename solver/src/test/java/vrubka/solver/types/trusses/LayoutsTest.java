package vrubka.solver.types.trusses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.statics.PlaneTruss;
import vrubka.solver.statics.PlaneTruss.Load;
import vrubka.solver.statics.PlaneTruss.Node;
import vrubka.solver.types.trusses.TimberTruss.Scheme;

/** The layouts against the forces that the course prints. */
class LayoutsTest {
    @Test
    void thePracticumsNodeLoadsGiveItsTable62() {
        assertForces(practicumTruss(25.83, 46.5, 41.32, 41.32, 41.32, 41.32, 41.32, 46.5, 25.83), 1, """
                A–1 -474.0 1–2 -456.4 2–3 -383.3 3–4 -310.0 4–5 -310.0 5–6 -383.3 6–7 -456.4 7–B -474.0
                A–13 449.54 13–12 387.85 12–11 325.5 11–10 263.4 10–9 325.5 9–8 387.85 8–B 449.54
                1–13 -44.2 2–12 -63.8 3–11 -84.2 5–10 -84.2 6–9 -63.8 7–8 -44.2
                2–13 61.2 3–12 70.2 4–11 83.2 4–10 83.2 5–9 70.2 6–8 61.2""");
    }

    @Test
    void itsUnevenLoadsGiveTable63ButForTwoMisprints() {
        // The table has -72.3 for 6–9 and 92.83 for 4–10, with which nodes 9 and 10 would not be in balance.
        assertForces(practicumTruss(21.04, 37.9, 33.7, 33.7, 29.81, 49.6, 49.6, 55.2, 30.7), 0.3, """
                A–1 -420.80 1–2 -406.55 2–3 -347.00 3–4 -287.34 4–5 -300.00 5–6 -387.12 6–7 -474.11 7–B -494.83
                A–13 399.2 13–12 348.3 12–11 298.1 11–10 247.1 10–9 321.8 9–8 395.84 8–B 469.32
                1–13 -36.0 2–12 -52.0 3–11 -68.1 5–10 -99.96 6–9 -76.2 7–8 -52.5
                2–13 49.9 3–12 57.4 4–11 68.0 4–10 99.8 5–9 84.11 6–8 72.6""");
    }

    @ParameterizedTest
    @CsvSource({"4", "6", "8", "10"})
    void theWebMembersThatAreCheckedAreAlsoTheLongestAndNoneChangesSign(int panels) {
        for (Scheme scheme : Scheme.values()) {
            assertWebIsCoveredByItsHeaviest(Layouts.timber(scheme, panels));
        }
    }

    @Test
    void soItIsInTheMetalTimberTruss() {
        assertWebIsCoveredByItsHeaviest(Layouts.METAL_TIMBER);
    }

    private static void assertWebIsCoveredByItsHeaviest(RoofTruss truss) {
        var forces = new MemberForces(truss, LoadCase.all(true), 1, 3, 1);
        assertThat(truss.members()).allMatch(member -> member.left() * member.right() >= 0);
        for (int sign : List.of(-1, 1)) {
            Predicate<Member> group =
                    member -> member.inWeb() && sign * forces.force(member, forces.worstCase(member)) > 0;
            double length = forces.heaviest(group).bar().length();
            assertThat(truss.members())
                    .filteredOn(group)
                    .allMatch(member -> member.bar().length() < length + 1e-9);
        }
    }

    private static Map<String, Double> practicumTruss(double... nodeLoads) {
        RoofTruss layout = Layouts.METAL_TIMBER;
        List<Node> top = layout.top();
        var truss = new PlaneTruss(
                layout.members().stream().map(Member::bar).toList(), List.of(top.get(0)), List.of(top.get(8)));
        var forces = truss.forces(IntStream.range(0, top.size())
                .mapToObj(i -> Load.down(top.get(i), nodeLoads[i]))
                .toList());
        return layout.members().stream()
                .collect(Collectors.toMap(Member::name, member -> forces.getOrDefault(member.bar(), Double.NaN)));
    }

    private static void assertForces(Map<String, Double> forces, double percent, String printed) {
        String[] cells = printed.split("\\s+", -1);
        assertThat(forces).hasSize(cells.length / 2);
        for (int i = 0; i < cells.length; i += 2) {
            assertThat(forces.get(cells[i]))
                    .as(cells[i])
                    .isCloseTo(Double.parseDouble(cells[i + 1]), withinPercentage(percent));
        }
    }
}
