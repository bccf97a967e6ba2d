package vrubka.solver.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.CM2;
import static vrubka.solver.expr.Unit.CM3;
import static vrubka.solver.expr.Unit.CM4;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.KN_M;
import static vrubka.solver.expr.Unit.KN_PER_M;
import static vrubka.solver.expr.Unit.KPA;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.norms.Norms;

class ExprTest {
    @Test
    void unitsConvertByDimension() {
        assertThat(KN_M.of(5.13).over(CM3.of(1265.6)).valueIn(MPA)).isCloseTo(4.053, within(0.001));
        assertThat(KPA.of(2).times(M.of(3)).valueIn(KN_PER_M)).isCloseTo(6, within(1e-12));
        assertThat(Formulas.sqrt(CM4.of(1600).over(CM2.of(100))).valueIn(MM)).isCloseTo(40, within(1e-12));
    }

    @Test
    void anEmpiricalFormulaWorksInTheUnitsItNames() {
        // Practicum problem 3.2: 0.5·c·d with c = 5 cm and d = 1.6 cm is 4 kN.
        assertThat(MM.of(50).in(CM).times(0.5).times(MM.of(16).in(CM)).as(KN).valueIn(KN))
                .isCloseTo(4, within(1e-12));
    }

    @Test
    void unlikeQuantitiesDoNotMix() {
        assertThatThrownBy(() -> KN.of(1).plus(M.of(1)).valueIn(KN)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> KN.of(1).over(M.of(1)).valueIn(MPA)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> Formulas.sin(ONE.of(30)).valueIn(ONE)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> KN.of(1).atMost(MPA.of(1))).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void binaryNoiseDoesNotFlipAComparison() {
        Expr sum = ONE.of(0.1).plus(0.2);
        assertThat(sum.atMost(ONE.of(0.3)).holds()).isTrue();
        assertThat(sum.above(ONE.of(0.3)).holds()).isFalse();
        assertThat(Formulas.ceil(sum.times(10)).value()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "55, 0.98", "70, 0.93", "110, 0.825", "150, 0.8"})
    void aTableIsInterpolatedAndHeldAtItsEnds(double depth, double factor) {
        assertThat(Norms.COURSE
                        .table("depth")
                        .interpolate("m_b", ONE, "m_b", ONE.of(depth))
                        .value())
                .isCloseTo(factor, within(1e-12));
    }
}
