package vrubka.solver.types.trusses;

import static vrubka.solver.expr.Formulas.ceil;
import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Unit.DEG;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.KN_PER_M;
import static vrubka.solver.expr.Unit.KPA;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.ONE;
import static vrubka.solver.expr.Unit.PIECES;

import java.util.Optional;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.Options;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.expr.Expr;
import vrubka.solver.timber.Corrections;
import vrubka.solver.timber.Dowel;
import vrubka.solver.timber.DowelKind;
import vrubka.solver.timber.Glulam;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Snow;
import vrubka.solver.timber.Timber;
import vrubka.solver.types.trusses.Member.Role;

/** A triangular truss with a glulam top chord and posts, and a steel tie and diagonals (practicum problem 6.1). */
public final class MetalTimberTruss implements TaskType {
    @Override
    public String name() {
        return "metal-timber-truss";
    }

    @Override
    public Topic topic() {
        return Topic.TRUSSES;
    }

    @Override
    public Optional<String> table() {
        return Optional.of("6.1");
    }

    @Override
    public void calculate(Calc calc) {
        Inputs given = calc.given();
        Expr span = given.measure("l", M, 6, 42);
        Expr spacing = given.measure("spacing", M, 0.3, 18);
        Expr roof = given.measure("g", KPA, 0.01, 10);
        Snow snow = Snow.given(calc);
        Timber timber = Timber.given(calc);
        RoofTruss truss = Layouts.METAL_TIMBER;

        calc.part("loads");
        Expr alpha = Rafter.slope(calc, span, Layouts.METAL_TIMBER_RISE);
        Rafter panel = Rafter.of(calc, span.times(truss.top().get(1).x()), alpha);
        Expr dead = calc.ask("q_g", KN_PER_M, roof.times(spacing));
        Expr live = calc.ask("q_s", KN_PER_M, snow.design().times(spacing));

        calc.part("forces");
        var loads = new Envelope.Loads(dead.times(span), live.times(span), Optional.empty(), 1);
        var envelope = new Envelope(calc, truss, span, alpha, loads, false);
        Expr top = envelope.ask("N_top", member -> member.role() == Role.TOP).force();
        Envelope.Peak bottom = envelope.askBottom(top);
        Envelope.Peak post = envelope.ask("N_post", member -> member.role() == Role.POST);
        Expr diagonal = envelope.askDiagonal(post).force();
        Expr ridge = envelope.show("N_ridge", member -> member.role() == Role.TOP && member.meets(truss.ridge()))
                .force();

        calc.part("top-chord");
        Expr load = GluedChord.load(calc, dead, live, envelope.heavy());
        Expr shear =
                envelope.heavy().minus(envelope.light()).times(live).times(span).over(8);
        double topLength = truss.length(member -> member.role() == Role.TOP);
        calc.finish(() -> {
            GluedChord chord = GluedChord.chosen(calc, timber, panel, top, load);
            calc.spend(chord.section().area().times(span).times(topLength));
            chord.check(alpha, ridge);

            calc.finish(() -> {
                calc.part("bottom-chord");
                SteelTies.angles(calc, bottom.force(), Strut.lengthOf(bottom.member(), span));

                calc.part("diagonals");
                SteelTies.rod(calc, diagonal);

                calc.part("posts");
                posts(calc, timber, chord.section(), post, span);

                calc.part("ridge-bolts");
                ridgeBolts(calc, timber, chord.section(), calc.show("Q_ridge", KN, shear));
            });
        });
    }

    private static void posts(Calc calc, Timber timber, Rectangle chord, Envelope.Peak post, Expr span) {
        Rectangle section = post(calc, Strut.lengthOf(post.member(), span));
        calc.spend(section.area().times(span).times(Layouts.METAL_TIMBER.length(member -> member.role() == Role.POST)));
        if (section.b().value() == chord.b().value()
                && section.h().atMost(section.b()).holds()) {
            calc.customary("b_post", "h_post"); // Cover plates lie flat on a post as wide as the chord.
        }
        Strut.of(calc, post, span).check(calc, section, timber.alongGlued(section));
    }

    private static Rectangle post(Calc calc, Expr length) {
        double thinnest = Strut.thinnest(calc, length);
        Expr.Named b = calc.choice("b_post", MM, Glulam.widths().trying(width -> width >= thinnest));
        Options depths = Glulam.depths(Math.max(thinnest, 3 * Glulam.LAYER), 12 * Glulam.LAYER);
        return Rectangle.deepened(calc, b, calc.choice("h_post", MM, depths));
    }

    /** The thrust goes through the butt; the cover plates pass only the shear from uneven snow. */
    private static void ridgeBolts(Calc calc, Timber timber, Rectangle chord, Expr shear) {
        calc.remark("ridge-plates");
        Expr force = calc.show("N_bolts", KN, shear.times(1.5));
        Expr count = calc.choice("n_bolts", PIECES, Options.anyCount(Options.multiples(1, 2, 12)));
        Expr d = calc.choice("d_bolt", MM, Dowel.BOLT_DIAMETERS);
        if (calc.follows(Corrections.DETAILING)) {
            calc.prefer(d.atMost(MM.of(24)).holds()); // The table of k_α ends there.
            // Clause 8.20 allows closer bolts only across the glue lines, and these run along them.
            calc.rule(
                    "bolts-fit",
                    count.minus(1).times(d.times(3.5)).plus(d.times(6)).atMost(chord.h()));
        }
        Expr plate = calc.table("truss").constant("a_plate", MM);
        Expr across = calc.show("k_90", ONE, DowelKind.STEEL.angleFactor(calc, d, DEG.of(90)));
        Dowel bolt = Dowel.atAngle(timber, DowelKind.STEEL, d, across);
        Expr least = min(
                calc.show("T_c", KN, bolt.middleCrushing(chord.b())),
                calc.show("T_a", KN, bolt.outerCrushing(plate)),
                calc.show("T_bend", KN, bolt.bending(plate)));
        calc.check("ridge-bolts", force.atMost(count.times(2).times(calc.show("T_min", KN, least))));
        if (calc.follows(Corrections.SPARING)) {
            calc.spare(count, ceil(force.over(least.times(2))).plus(1), "n_bolts");
            calc.spare(d.squared(), MM.of(20).squared(), "d_bolt");
        }
    }
}
