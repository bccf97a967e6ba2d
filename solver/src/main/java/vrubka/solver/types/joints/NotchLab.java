package vrubka.solver.types.joints;

import static vrubka.solver.expr.Formulas.abs;
import static vrubka.solver.expr.Formulas.max;
import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Formulas.tan;
import static vrubka.solver.expr.Unit.DEG;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;
import static vrubka.solver.expr.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Experiment;
import vrubka.solver.calc.Experiment.Measurement;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Notch;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Species;
import vrubka.solver.timber.Stress;
import vrubka.solver.timber.Timber;

/** Laboratory work 1: a notch joint of grade 2 pine is calculated, tested to failure, and the two are compared. */
public final class NotchLab implements TaskType {
    private static final Mistake GREATER_LOAD = new Mistake("greater-load-taken");
    private static final Mistake THEORY_FROM_CRUSHING = new Mistake("theory-from-crushing");
    private static final Mistake WRONG_BASE = new Mistake("reserve-from-measured");

    private static final Experiment OWN_TEST = new Experiment(
            List.of(
                    new Measurement("gauge_1", MM, SlipCurve.STAGES),
                    new Measurement("gauge_2", MM, SlipCurve.STAGES),
                    new Measurement("P_t", KN)),
            List.of(
                    new Measurement("delta_design", MM),
                    new Measurement("delta_slack", MM),
                    new Measurement("reserve_delta", PERCENT),
                    new Measurement("reserve_load", PERCENT),
                    new Measurement("K", ONE)));

    @Override
    public String name() {
        return "notch-lab";
    }

    @Override
    public Topic topic() {
        return Topic.JOINTS;
    }

    @Override
    public Optional<String> table() {
        return Optional.empty();
    }

    @Override
    public void calculate(Calc calc) {
        Inputs given = calc.given();
        var timber = new Timber(calc, Species.PINE, 2, "1", Optional.empty());
        Rectangle chord = Rectangle.given(calc);
        var notch = new Notch(chord, given.measure("h_cut", MM), given.measure("l_sh", MM));
        calc.require(notch.depth().below(chord.h()).holds(), "notch-through");
        Expr alpha = given.measure("alpha", DEG, 1, 89);
        Expr defects = given.measure("K_c", ONE, 0.1, 1);

        Expr crushing = calc.ask("R_cr_alpha", MPA, notch.crushingResistance(timber, alpha));
        Expr peak = calc.show("R_sh", MPA, timber.resistance(Stress.SHEAR_NOTCH));
        Expr arm = calc.show("e", MM, notch.arm());
        Expr length = notch.countedLength(calc);
        Expr shear = calc.ask("R_sh_mean", MPA, Notch.meanShearResistance(calc, peak, length, arm));
        Expr tieByShear = calc.ask("U_sh", KN, shear.times(length).times(chord.b()));
        Expr tieByCrushing = calc.ask("U_cr", KN, crushing.times(notch.depth()).times(chord.b()));
        Expr byShear = calc.ask("P_sh", KN, tieByShear.times(2).times(tan(alpha)));
        Expr byCrushing = calc.ask("P_cr", KN, tieByCrushing.times(2).times(tan(alpha)));
        Expr design =
                calc.ask("P_design", KN, min(byShear, byCrushing).mistake(GREATER_LOAD, max(byShear, byCrushing)));
        // Crushing is limited by deformation, so it is shear that breaks the specimen.
        Expr theory = calc.ask(
                "P_theory",
                KN,
                byShear.mistake(THEORY_FROM_CRUSHING, byCrushing)
                        .times(calc.table("lab").constant("gamma_m", ONE))
                        .over(timber.durationFactor().times(defects)));

        if (OWN_TEST.readings().stream().anyMatch(reading -> given.has(reading.key()))) {
            compareWithTest(calc, design, theory);
        } else {
            calc.remark("own-test");
            calc.exhibit(OWN_TEST);
        }
    }

    private static void compareWithTest(Calc calc, Expr design, Expr theory) {
        Inputs given = calc.given();
        var curve = new SlipCurve(
                given.series("gauge_1", MM, SlipCurve.STAGES), given.series("gauge_2", MM, SlipCurve.STAGES));
        Expr failure = given.measure("P_t", KN);
        calc.exhibit(curve);
        var withinReadings = design.atMost(KN.of(SlipCurve.STAGES - 1));
        if (!withinReadings.holds()) {
            calc.rule("within-readings", withinReadings); // A caution only: met, it is no step of the solution.
        }

        // Both deformations are read off a graph.
        Expr slip = calc.ask("delta_design", MM, curve.slipAt(design), Accuracy.floor(0.03));
        Expr mean = calc.show("delta_mean", MM, curve.meanSlip());
        Expr slope = calc.show("delta_rate", MM, curve.slope());
        calc.ask("delta_slack", MM, mean.minus(slope.times(SlipCurve.meanLoad())), Accuracy.floor(0.05));
        Expr allowed = calc.table("lab").constant("delta_theory", MM);
        calc.ask("reserve_delta", PERCENT, reserve(slip, allowed), Accuracy.floor(0.5));
        calc.ask("reserve_load", PERCENT, reserve(failure, theory), Accuracy.floor(0.5));
        Expr reliability = calc.ask("K", ONE, failure.over(theory));
        calc.branch("stiff-enough", slip.atMost(allowed));
        calc.branch("strong-enough", reliability.atLeast(number(1)));
    }

    private static Expr reserve(Expr measured, Expr theory) {
        return abs(measured.minus(theory)).over(theory.mistake(WRONG_BASE, measured));
    }
}
