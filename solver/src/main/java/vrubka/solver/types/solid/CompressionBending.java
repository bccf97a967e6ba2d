package vrubka.solver.types.solid;

import static vrubka.solver.expr.Formulas.max;
import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.CM2;
import static vrubka.solver.expr.Unit.CM3;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.KN_M;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;

import java.util.Optional;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.BeamColumn;
import vrubka.solver.timber.Buckling;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Span;
import vrubka.solver.timber.Stress;
import vrubka.solver.timber.Timber;

/** A pin-ended strut bent by a side load, an eccentric force or both (practicum formulas 2.1 to 2.5). */
public final class CompressionBending implements TaskType {
    /** ξ is a difference that comes near zero as the force nears the critical one. */
    private static final Accuracy NEAR_BUCKLING = Accuracy.floor(0.005);

    private static final Mistake K_N_LEFT_OUT = new Mistake("k-n-left-out");
    private static final Mistake ECCENTRIC_SHEAR_LEFT_OUT = new Mistake("eccentric-shear-left-out");

    @Override
    public String name() {
        return "compression-bending";
    }

    @Override
    public Topic topic() {
        return Topic.SOLID;
    }

    @Override
    public Optional<String> table() {
        return Optional.of("2.1");
    }

    @Override
    public void calculate(Calc calc) {
        Inputs given = calc.given();
        Expr force = given.measure("N", KN);
        Expr length = given.measure("l", M);
        Optional<Span> side = SideLoad.given(calc);
        Optional<Expr> eccentricity = given.unlessZero("e", MM);
        calc.require(side.isPresent() || eccentricity.isPresent(), "no-bending");
        Timber timber = Timber.given(calc);

        Rectangle section = Rectangle.sawn(calc);
        Expr resistance = calc.ask("R_c", MPA, timber.along(section));
        Expr lambdaX = calc.ask("lambda_x", ONE, length.over(calc.show("r_x", CM, section.radiusX())));
        Expr lambdaY = calc.show("lambda_y", ONE, length.over(calc.show("r_y", CM, section.radiusY())));
        calc.limit("slenderness", Buckling.stockyEnough(calc, max(lambdaX, lambdaY)));

        Expr area = calc.show("F_gross", CM2, section.area());
        var member = new BeamColumn(force, area, calc.show("W", CM3, section.modulus()), resistance);
        Expr xi = calc.ask("xi", ONE, member.xi(BeamColumn.bucklingFactor(calc, "phi_x", lambdaX)), NEAR_BUCKLING);
        if (!BeamColumn.stands(calc, xi)) {
            calc.remark("buckled");
            return;
        }
        Optional<Expr> fromSide = side.map(span -> calc.show("M_q", KN_M, span.moment()));
        Optional<Expr> fromEnds = eccentricity.map(e -> endMoment(calc, force.times(e), xi));
        Expr first = SideLoad.together(fromSide, fromEnds, SideLoad.MOMENT_LEFT_OUT);
        Expr moment = calc.ask("M_d", KN_M, BeamColumn.amplified(first, xi));
        calc.check(
                "normal-stress", calc.ask("sigma", MPA, member.stress(moment)).atMost(resistance));

        Expr shearResistance = calc.show("R_sh", MPA, timber.resistance(Stress.SHEAR));
        Optional<Expr> tauSide = side.map(span -> section.shearStress(calc.show("Q", KN, span.shear())));
        Optional<Expr> tauEnds = eccentricity.map(e ->
                force.times(0.75).times(e).over(section.b().times(section.h().squared())));
        Expr tau = calc.ask("tau", MPA, SideLoad.together(tauSide, tauEnds, ECCENTRIC_SHEAR_LEFT_OUT));
        calc.check("shear-stress", tau.atMost(shearResistance));

        Expr phiY = BeamColumn.bucklingFactor(calc, "phi_y", lambdaY);
        Expr shape = Buckling.shapeFactor(calc, eccentricity.isPresent() ? "constant" : "uniform");
        Expr phiM = calc.show("phi_M", ONE, Buckling.lateralFactor(section, length, shape));
        Expr sum = calc.ask("stability", ONE, member.outOfPlane(phiY, moment, phiM, BeamColumn.TensionEdge.FREE));
        calc.check("lateral-stability", sum.atMost(number(1)));
    }

    /** A rectangular moment diagram grows faster than the sine that ξ assumes (СП 64.13330.2017, clause 7.17). */
    private static Expr endMoment(Calc calc, Expr moment, Expr xi) {
        Expr atEnds = calc.show("M_e", KN_M, moment);
        return atEnds.over(
                calc.show("k_n", ONE, number(0.81).plus(xi.times(0.19))).leftOut(K_N_LEFT_OUT));
    }
}
