package vrubka.solver.types.trusses;

import static vrubka.solver.expr.Unit.CM2;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.KN_PER_M;
import static vrubka.solver.expr.Unit.KN_PER_M3;
import static vrubka.solver.expr.Unit.KPA;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.M2;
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
import vrubka.solver.norms.NormTable;
import vrubka.solver.timber.Buckling;
import vrubka.solver.timber.Notch;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Snow;
import vrubka.solver.timber.Species;
import vrubka.solver.timber.Stress;
import vrubka.solver.timber.Timber;
import vrubka.solver.types.trusses.Member.Role;

/** A triangular truss of sawn timber with a notched heel (the course's truss assignment). */
public final class TimberTruss implements TaskType {
    /** Which way the diagonals run. */
    public enum Scheme {
        /** They fall toward midspan and push. */
        HOWE,
        /** They rise toward midspan and pull. */
        PRATT
    }

    private static final Mistake AREA_ALONG_SLOPE = new Mistake("area-along-slope");
    private static final Mistake ROOF_FACTOR_LEFT_OUT = new Mistake("roof-factor-left-out");
    private static final Mistake OWN_WEIGHT_LEFT_OUT = new Mistake("own-weight-left-out");

    @Override
    public String name() {
        return "timber-truss";
    }

    @Override
    public Topic topic() {
        return Topic.TRUSSES;
    }

    @Override
    public Optional<String> table() {
        return Optional.empty();
    }

    @Override
    public void calculate(Calc calc) {
        Inputs given = calc.given();
        Scheme scheme = given.word("scheme", Scheme.class);
        Expr span = given.measure("l", M, 3, 60);
        Expr.Named panels = given.count("panels", ONE, Layouts.FEWEST_PANELS, Layouts.MOST_PANELS);
        calc.require(panels.number() % 2 == 0, "odd-panels");
        Expr spacing = given.measure("spacing", M, 0.3, 18);
        Expr roof = given.measure("g_n", KPA, 0.01, 10);
        Snow snow = Snow.given(calc);
        Timber pushed = Timber.of(calc, given.word("species", Species.class), 2).withGivenLife();
        Timber pulled = pushed.withGrade(1);
        RoofTruss truss = Layouts.timber(scheme, (int) panels.number());
        NormTable constants = calc.table("truss");

        calc.part("loads");
        Expr alpha = Rafter.slope(calc, span, Layouts.TIMBER_RISE);
        Rafter panel = Rafter.of(calc, span.over(panels), alpha);
        Expr area = calc.ask(
                "A_node",
                M2,
                panel.plan().mistake(AREA_ALONG_SLOPE, panel.length()).times(spacing));
        Expr roofFactor = constants.constant("gamma_roof", ONE).leftOut(ROOF_FACTOR_LEFT_OUT);
        Expr dead = calc.ask("P_g", KN, roof.times(roofFactor).times(area));
        Expr live = calc.ask("P_s", KN, snow.design().times(area));
        Expr weight = constants
                .constant("b_own", M)
                .squared()
                .times(constants.constant("unit_weight", KN_PER_M3))
                .times(constants.constant("gamma_own", ONE));
        Expr own = calc.show("g_own", KN_PER_M, weight.mistake(OWN_WEIGHT_LEFT_OUT, KN_PER_M.of(0)));

        calc.part("forces");
        var loads = new Envelope.Loads(dead, live, Optional.of(own.times(span)), panels.number());
        var envelope = new Envelope(calc, truss, span, alpha, loads, true);
        Expr top = envelope.ask("N_top", member -> member.role() == Role.TOP).force();
        Expr bottom = envelope.askBottom(top).force();
        Envelope.Peak tie =
                envelope.ask("N_web_tension", member -> member.inWeb() && member.left() + member.right() > 0);
        Envelope.Peak strut = envelope.ask("N_web_compression", Member::pushesInWeb);
        TrialAreas.ask(calc, pushed, top, bottom, strut.force(), tie.force());

        // The top chord's width is part of the notch, so both chords are settled together.
        calc.part("chords");
        var sawn = SawnChords.of(pulled, bottom);
        calc.remark("top-chord");
        double topLength = truss.length(member -> member.role() == Role.TOP);
        double webLength = truss.length(Member::inWeb);
        calc.finish(() -> {
            Rectangle rafter = sawn.top();
            calc.spend(rafter.area().times(span).times(topLength));
            topChord(calc, pushed, rafter, panel, top);
            calc.remark("bottom-chord");
            Rectangle chord = sawn.bottom(rafter);
            calc.spend(chord.area().times(span));
            // Chords of one width leave a lightly loaded top chord square.
            if (rafter.b().value() == chord.b().value()
                    && rafter.h().atMost(rafter.b()).holds()) {
                calc.customary("b_top", "h_top");
            }
            // A shallower notch would spare the net section, but shear always gives out first.
            heel(calc, pulled, Notch.strongest(calc, chord), rafter, alpha, top, bottom);

            calc.part("web");
            calc.finish(() -> {
                Rectangle web = sawn.web(Strut.lengthOf(strut.member(), span));
                calc.spend(web.area().times(span).times(webLength));
                Strut.of(calc, strut, span).check(calc, web, pushed.along(web));
                webTie(calc, pulled, web, tie, span);
            });
        });
    }

    private static void topChord(Calc calc, Timber timber, Rectangle section, Rafter panel, Expr force) {
        Expr resistance = calc.ask("R_c", MPA, timber.along(section));
        Expr lambda = panel.slenderness(calc, section);
        Expr phi = calc.ask("phi", ONE, Buckling.factor(calc, lambda));
        Expr stress = calc.ask("sigma_top", MPA, force.over(phi.times(section.area())), Accuracy.EITHER_SIGN);
        calc.check("top-stability", stress.atMost(resistance));
    }

    private static void heel(
            Calc calc, Timber timber, Notch notch, Rectangle rafter, Expr alpha, Expr top, Expr bottom) {
        Rectangle chord = notch.chord();
        Expr resistance = calc.ask("R_t", MPA, timber.weakenedTension());
        Expr net = calc.show("F_net", CM2, notch.netArea());
        calc.check(
                "notched-chord", calc.ask("sigma_bottom", MPA, bottom.over(net)).atMost(resistance));

        Expr face = calc.show("F_cr", CM2, notch.crushingArea(alpha));
        Expr crushingResistance = calc.show("R_cr_alpha", MPA, notch.crushingResistance(timber, alpha));
        Expr crushing = calc.ask("T_cr", KN, crushingResistance.times(face));
        if (rafter.b().below(chord.b()).holds()) {
            calc.check("narrow-crushing", top.atMost(crushing.times(rafter.b()).over(chord.b())));
        } else {
            calc.check("crushing", top.atMost(crushing));
        }

        Expr arm = calc.show("e", MM, notch.arm());
        Expr length = notch.countedLength(calc);
        Expr peak = calc.show("R_sh", MPA, timber.resistance(Stress.SHEAR_NOTCH));
        Expr mean = calc.show("R_sh_mean", MPA, Notch.meanShearResistance(calc, peak, length, arm));
        calc.check(
                "notch-shear",
                bottom.atMost(calc.ask("T_sh", KN, mean.times(chord.b()).times(length))));
    }

    private static void webTie(Calc calc, Timber timber, Rectangle section, Envelope.Peak tie, Expr span) {
        Expr length = calc.show("l_tie", M, Strut.lengthOf(tie.member(), span));
        Expr lambda = calc.show("lambda_tie", ONE, Strut.slenderness(calc, length, section));
        calc.limit("tie-slenderness", lambda.atMost(calc.table("truss").constant("lambda_max_tie", ONE)));
        Expr resistance = calc.show("R_tie", MPA, timber.resistance(Stress.TENSION));
        Expr stress = calc.show("sigma_tie", MPA, tie.force().over(section.area()));
        calc.check("tie-strength", stress.atMost(resistance));
    }
}
