package vrubka.solver.types.roofs;

import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Formulas.sqrt;
import static vrubka.solver.expr.Unit.CM3;
import static vrubka.solver.expr.Unit.CM4;
import static vrubka.solver.expr.Unit.KN_M;
import static vrubka.solver.expr.Unit.KPA;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;

import java.util.List;
import java.util.Optional;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.Options;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.calc.Way;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.timber.Buckling;
import vrubka.solver.timber.Corrections;
import vrubka.solver.timber.Glulam;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Snow;
import vrubka.solver.timber.Stress;
import vrubka.solver.timber.Timber;

/** A double-pitched box beam with timber flanges and two flat plywood webs (practicum section 4.2). */
public final class PlywoodBeam implements TaskType {
    /** Stock boards of 100 to 275 mm after planing. They stand on edge, so this is the depth of a flange. */
    private static final List<Double> FLANGE_DEPTHS = List.of(90.0, 115.0, 140.0, 165.0, 190.0, 215.0, 240.0, 265.0);

    private static final Options FLANGE_WIDTHS = Options.anySize(Options.multiples(Glulam.LAYER, 99, 429));
    private static final Options SHEETS = Options.oneOf(8, 9, 10, 12, 15, 18, 21, 24);
    private static final double DEPTH_STEP = 100;

    private static final Way FALLING_SHEAR_FACTOR = Way.method("falling-shear-factor");
    private static final Mistake SOLID_BEAM_PLACE = new Mistake("solid-beam-place");
    private static final Mistake FLANGE_BUCKLING_IGNORED = new Mistake("flange-buckling-ignored");

    @Override
    public String name() {
        return "plywood-beam";
    }

    @Override
    public Topic topic() {
        return Topic.ROOFS;
    }

    @Override
    public Optional<String> table() {
        return Optional.of("4.1");
    }

    @Override
    public void calculate(Calc calc) {
        var layout = PitchedBeam.Layout.given(calc);
        Expr joint = calc.given().measure("x_joint", M);
        Snow snow = Snow.given(calc);
        Timber timber = Timber.given(calc);
        Expr span = layout.span(calc);
        calc.require(joint.below(span.over(2)).holds(), "joint-past-midspan");
        LineLoads loads = loads(calc, layout, snow, span);
        calc.finish(() -> check(layout.beam(calc, loads, span, depth(calc, layout)), layout, timber, joint));
    }

    private static void check(PitchedBeam beam, PitchedBeam.Layout layout, Timber timber, Expr joint) {
        Calc calc = beam.calc();
        BoxSection box = section(beam);
        Expr x = beam.askCriticalPlace(criticalPlace(beam, box.flange().h()));
        Expr moment = calc.ask("M_x", KN_M, beam.criticalMoment(x));
        Expr depth = calc.ask("h_x", MM, beam.depthAt(x));
        Expr inertia = calc.ask("I_red", CM4, box.inertia(depth));
        Expr modulus = calc.show("W_red", CM3, inertia.times(2).over(depth));

        Expr tension = calc.ask("sigma_t", MPA, moment.over(modulus));
        calc.check("bottom-flange", tension.atMost(calc.show("R_t", MPA, timber.resistance(Stress.TENSION_GLUED))));
        Expr lambda = calc.show("lambda_y", ONE, layout.unbraced().over(Buckling.radiusY(calc, box.flange())));
        Expr phi = calc.show("phi", ONE, Buckling.factor(calc, lambda));
        Expr compression =
                calc.ask("sigma_c", MPA, tension.over(phi.leftOut(FLANGE_BUCKLING_IGNORED)), Accuracy.EITHER_SIGN);
        calc.check("top-flange", compression.atMost(calc.show("R_c", MPA, timber.along(box.flange()))));

        var web = new PlywoodWeb(beam, box, timber);
        web.checkTension(tension, depth);
        web.checkShear();
        web.checkPrincipalStress(joint);
        web.checkBuckling(joint);
        beam.checkDeflection(timber, calc.show("I", CM4, box.inertia(beam.h())), beta -> shape(beam, box, beta));
    }

    /** The I-section's row of table 4.4. The practicum's own problem takes the rectangle's. */
    private static PitchedBeam.Shape shape(PitchedBeam beam, BoxSection box, Expr beta) {
        Calc calc = beam.calc();
        PitchedBeam.Shape rectangle = PitchedBeam.Shape.rectangle(beta);
        if (!calc.follows(Corrections.BOX_DEFLECTION)) {
            return rectangle;
        }
        Expr areas = calc.show("gamma_c", ONE, box.flangesOverWebs(beam.h()));
        Expr change = beta.times(6.9);
        Expr shear = calc.either(
                number(45.3).plus(change),
                FALLING_SHEAR_FACTOR,
                () -> number(45.3).minus(change));
        return new PitchedBeam.Shape(
                calc.corrected(
                        Corrections.BOX_DEFLECTION,
                        rectangle.taper(),
                        number(0.4).plus(beta.times(0.6))),
                calc.corrected(Corrections.BOX_DEFLECTION, rectangle.shear(), shear.times(areas)));
    }

    private static LineLoads loads(Calc calc, PitchedBeam.Layout layout, Snow snow, Expr span) {
        Expr carried = layout.deadCharacteristic().plus(Roof.characteristicSnow(snow));
        Expr lightness = number(1000).over(Roof.constant(calc, "k_own").times(span.in(M)));
        Expr own = calc.ask("g_own", KPA, carried.over(lightness.minus(1)));
        Expr design = layout.dead().plus(Roof.designSnow(snow));
        return LineLoads.ask(
                calc,
                design.plus(own.times(Roof.constant(calc, "gamma_g")))
                        .mistake(Roof.OWN_WEIGHT_LEFT_OUT, design)
                        .times(layout.spacing()),
                carried.plus(own).mistake(Roof.OWN_WEIGHT_LEFT_OUT, carried).times(layout.spacing()));
    }

    /**
     * The practicum takes l/12, which would look wasteful beside the deepest beam allowed. So the search stops at
     * l/10, unless a given size leaves depth as the only way to make the beam hold.
     */
    private static Expr depth(Calc calc, PitchedBeam.Layout layout) {
        Inputs given = calc.given();
        boolean tied = given.has("h_f") || given.has("b_f") || given.has("t_w");
        if (calc.follows(Corrections.LARGE_SIZES)) {
            Expr h = layout.depth(calc, DEPTH_STEP);
            calc.prefer(tied || h.atMost(layout.length().over(10)).holds());
            return h;
        }
        return tied ? layout.depth(calc, DEPTH_STEP) : layout.depth(calc, DEPTH_STEP, 10);
    }

    /** The practicum takes flanges of about h/8, and webs no thinner than 1/130 of their depth. */
    private static BoxSection section(PitchedBeam beam) {
        Calc calc = beam.calc();
        Expr h = beam.h();
        Expr flangeDepth = calc.choice("h_f", MM, Options.anySize(FLANGE_DEPTHS));
        calc.require(flangeDepth.times(2).below(beam.endDepth()).holds(), "flanges-meet");
        calc.rule("flange-least", flangeDepth.atLeast(h.over(10)));
        calc.rule("flange-most", flangeDepth.atMost(h.over(6)));
        Expr web = calc.choice("t_w", MM, SHEETS);
        calc.rule("web-least", web.atLeast(h.minus(flangeDepth.times(2)).over(130)));
        var flange = new Rectangle(calc.choice("b_f", MM, FLANGE_WIDTHS), flangeDepth);
        var box = new BoxSection(flange, web, calc.table("plywood").constant("n_ply", ONE));
        calc.spend(box.area(h));
        calc.deepens(flange.b(), flange.h().over(2));
        return box;
    }

    /** Where the moment over the distance between the flanges is greatest. */
    private static Expr criticalPlace(PitchedBeam beam, Expr flangeDepth) {
        Expr span = beam.span();
        if (beam.slope().value() == 0) {
            return span.over(2);
        }
        Expr gamma = beam.calc()
                .show("gamma_x", ONE, beam.endDepth().minus(flangeDepth).over(span.times(beam.slope())));
        return span.times(sqrt(gamma.times(number(1).plus(gamma))).minus(gamma))
                .mistake(
                        SOLID_BEAM_PLACE,
                        span.times(beam.endDepth()).over(beam.h().times(2)));
    }
}
