package vrubka.solver.types.trusses;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import vrubka.solver.calc.Exhibit;

/**
 * The force in every member under every load case, in kN.
 *
 * @param dead the multiple of the truss's unit load that the roof weighs
 * @param snow the same for snow at μ = 1
 * @param own the weight of a member as long as the span; zero where {@code dead} includes it
 */
public record MemberForces(RoofTruss truss, List<LoadCase> cases, double dead, double snow, double own)
        implements Exhibit {

    /** Tension is positive. */
    public double force(Member member, LoadCase loadCase) {
        return member.left() * (dead + loadCase.left() * snow)
                + member.right() * (dead + loadCase.right() * snow)
                + member.own() * own;
    }

    /** The case that loads the member most; the earliest of equals. */
    public LoadCase worstCase(Member member) {
        LoadCase worst = cases.get(0);
        for (LoadCase other : cases) {
            if (exceeds(force(member, other), force(member, worst))) {
                worst = other;
            }
        }
        return worst;
    }

    /** The most loaded of some members; the rightmost of equals. */
    Member heaviest(Predicate<Member> among) {
        Member heaviest = null;
        double greatest = 0;
        for (Member member : truss.members()) {
            if (among.test(member)) {
                double force = force(member, worstCase(member));
                if (!exceeds(greatest, force)) {
                    heaviest = member;
                    greatest = force;
                }
            }
        }
        return Objects.requireNonNull(heaviest);
    }

    private static boolean exceeds(double force, double other) {
        return Math.abs(force) > Math.abs(other) * (1 + 1e-9);
    }
}
