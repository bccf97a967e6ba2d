package vrubka.solver.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vrubka.solver.expr.Unit.CM4;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.KN_PER_M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.statics.BeamResponse.Effect.DEFLECTION;
import static vrubka.solver.statics.BeamResponse.Effect.MOMENT;
import static vrubka.solver.statics.BeamResponse.Effect.SHEAR;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vrubka.solver.expr.Expr;
import vrubka.solver.timber.Span;

/** The expected values are those of any handbook of structural mechanics. */
class BeamTest {
    private static final double L = 6;
    private static final double Q = 2.5;

    @Test
    void simpleBeamUnderUniformLoad() {
        BeamResponse beam = Beam.simple(L).uniform(Q).solve();
        same(beam.greatest(MOMENT).value(), Q * L * L / 8);
        same(beam.greatest(MOMENT).x(), L / 2);
        same(beam.at(SHEAR, 0), Q * L / 2);
        same(beam.at(SHEAR, L), -Q * L / 2);
        same(beam.greatest(DEFLECTION).value(), 5 * Q * Math.pow(L, 4) / 384);
    }

    @Test
    void clampedAtBothEnds() {
        BeamResponse beam = Beam.of(L).clamp(0).clamp(L).uniform(Q).solve();
        same(beam.at(MOMENT, 0), -Q * L * L / 12);
        same(beam.at(MOMENT, L / 2), Q * L * L / 24);
        same(beam.greatest(DEFLECTION).value(), Q * Math.pow(L, 4) / 384);
    }

    @Test
    void continuousOverTwoAndThreeSpans() {
        BeamResponse two = Beam.simple(2 * L).support(L).uniform(Q).solve();
        same(two.at(MOMENT, L), -Q * L * L / 8);
        same(two.at(MOMENT, 3 * L / 8), 9 * Q * L * L / 128);
        same(two.at(SHEAR, L), -5 * Q * L / 8);
        BeamResponse three =
                Beam.simple(3 * L).support(L).support(2 * L).uniform(Q).solve();
        same(three.at(MOMENT, L), -0.1 * Q * L * L);
        same(three.at(MOMENT, 1.5 * L), 0.025 * Q * L * L);
    }

    @Test
    void hingesEqualiseTheMoments() {
        double overhang = L * (1 - Math.sqrt(0.5)) / 2;
        BeamResponse beam = Beam.simple(3 * L)
                .support(L)
                .support(2 * L)
                .hinge(L + overhang)
                .hinge(2 * L - overhang)
                .uniform(Q)
                .solve();
        same(beam.at(MOMENT, L + overhang), 0);
        same(beam.at(MOMENT, L), -Q * L * L / 16);
        same(beam.at(MOMENT, 1.5 * L), Q * L * L / 16);
    }

    @Test
    void overhangPartialLoadAndCouples() {
        BeamResponse overhang =
                Beam.of(L + 2).support(0).support(L).force(L + 2, 10).solve();
        same(overhang.at(MOMENT, L), -20);
        same(overhang.at(DEFLECTION, L + 2), 10 * 4 * (L + 2) / 3);
        same(Beam.simple(L).spread(0, L / 2, Q, Q).solve().greatest(MOMENT).value(), 9 * Q * L * L / 128);
        BeamResponse pure = Beam.simple(L).couple(0, 7).couple(L, -7).solve();
        same(pure.at(MOMENT, 1), 7);
        same(pure.greatest(DEFLECTION).value(), 7 * L * L / 8);
    }

    @Test
    void refusesAMechanismAndALoadOffTheBeam() {
        assertThatThrownBy(() -> Beam.simple(L).hinge(2.3).uniform(Q).solve()).hasMessageContaining("mechanism");
        assertThatThrownBy(() -> Beam.of(L).support(1).uniform(Q).solve()).hasMessageContaining("mechanism");
        assertThatThrownBy(() -> Beam.simple(L).force(7, 1)).hasMessageContaining("not on a beam");
    }

    /** In newtons and millimetres, which also shows that the solver suits any units. */
    @ParameterizedTest
    @EnumSource(Span.Scheme.class)
    void agreesWithTheClosedFormsOfTheSixSchemes(Span.Scheme scheme) {
        for (double position : List.of(900.0, 2100.0, 3700.0)) {
            double length = 4600;
            Expr load = scheme.carriesForce() ? KN.of(12) : KN_PER_M.of(3);
            BeamResponse beam = (switch (scheme) {
                        case MIDSPAN -> Beam.simple(length).force(length / 2, 12_000);
                        case OFFSET -> Beam.simple(length).force(position, 12_000);
                        case UNIFORM -> Beam.simple(length).uniform(3);
                        case TRIANGULAR -> Beam.simple(length).spread(0, length, 0, 3);
                        case CANTILEVER_TIP -> Beam.cantilever(length).force(length, 12_000);
                        case CANTILEVER_UNIFORM -> Beam.cantilever(length).uniform(3);
                    })
                    .solve();
            var span = new Span(scheme, load, MM.of(length), Optional.of(MM.of(position)));
            same(span.moment().value(), Math.abs(beam.greatest(MOMENT).value()));
            same(span.shear().value(), Math.abs(beam.greatest(SHEAR).value()));
            // The handbook's 0.00652 for a triangular load has three figures.
            assertThat(span.deflection(MPA.of(1e4), CM4.of(1e4)).value())
                    .isCloseTo(beam.greatest(DEFLECTION).value() / 1e12, withinPercentage(0.05));
        }
    }

    private static void same(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
    }
}
