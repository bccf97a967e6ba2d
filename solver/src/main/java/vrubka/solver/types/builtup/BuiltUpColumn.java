package vrubka.solver.types.builtup;

import static vrubka.solver.expr.Formulas.min;
import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Formulas.sqrt;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.CM2;
import static vrubka.solver.expr.Unit.CM4;
import static vrubka.solver.expr.Unit.KN;
import static vrubka.solver.expr.Unit.M;
import static vrubka.solver.expr.Unit.MM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;

import java.util.List;
import java.util.Optional;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.Options;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Unit;
import vrubka.solver.timber.Buckling;
import vrubka.solver.timber.Rectangle;
import vrubka.solver.timber.Timber;

/** A pin-ended strut of boards nailed together (practicum formulas 2.12 to 2.21). The y axis lies along the seams. */
public final class BuiltUpColumn implements TaskType {
    /** The schemes а, б and в of the practicum's figure 2.3. */
    public enum Scheme {
        PACK,
        SPACERS,
        FILLER
    }

    private static final Mistake SLIP_IGNORED = new Mistake("seam-slip-ignored");
    private static final Mistake SEAMS_MISCOUNTED = new Mistake("seams-miscounted");
    private static final Mistake NAIL_NOT_CAPPED = new Mistake("nail-diameter-not-capped");
    private static final Mistake BRANCH_LEFT_OUT = new Mistake("branch-slenderness-left-out");
    private static final Mistake FILLERS_MISCOUNTED = new Mistake("fillers-miscounted");
    private static final Mistake ROW_BY_WHOLE_SECTION = new Mistake("row-by-whole-section");

    @Override
    public String name() {
        return "built-up-column";
    }

    @Override
    public Topic topic() {
        return Topic.BUILT_UP;
    }

    @Override
    public Optional<String> table() {
        return Optional.of("2.3");
    }

    @Override
    public void calculate(Calc calc) {
        Inputs given = calc.given();
        Scheme scheme = given.word("scheme", Scheme.class);
        Timber timber = Timber.given(calc);
        Expr force = given.measure("N", KN);
        Expr length = given.measure("l", M);
        Stack stack = Stack.given(calc, scheme);
        Expr nail = given.measure("nail_d", MM, 1, 12);
        Expr shears = shearsPerMetre(calc, stack, nail);

        Expr whole = calc.show("h_all", MM, stack.depth());
        Expr resistance = calc.ask(
                "R_c",
                MPA,
                timber.along(stack.branch())
                        .mistakes(
                                ROW_BY_WHOLE_SECTION,
                                () -> List.of(timber.along(
                                        new Rectangle(whole, stack.branch().h())))));
        Expr area = calc.show("F", CM2, stack.supportedArea());
        Expr inertiaY = calc.show("I_y", CM4, stack.inertiaAlongSeams(calc, whole));
        Expr lambdaY = calc.ask("lambda_y", ONE, length.over(sqrt(inertiaY.over(area))));

        Expr counted =
                calc.show("d_calc", MM, min(nail, stack.thinnest().times(0.1)).mistake(NAIL_NOT_CAPPED, nail));
        Expr slip =
                calc.show("k_c", ONE, number(1).over(counted.in(CM).squared().times(10)));
        Expr seams = calc.show("n_seams", ONE, seams(stack));
        Expr looseness = slip.times(stack.branch().h().in(CM))
                .times(whole.in(CM))
                .times(seams)
                .over(length.in(M).squared().times(shears.in(Unit.PER_M)));
        Expr mu = calc.ask("mu", ONE, sqrt(number(1).plus(looseness)));
        Expr reduced = calc.ask(
                "lambda_red",
                ONE,
                reducedSlenderness(calc, stack, length, mu.leftOut(SLIP_IGNORED).times(lambdaY)));

        Expr inertiaX = calc.show("I_x", CM4, stack.inertiaAcrossSeams());
        Expr lambdaX = calc.ask("lambda_x", ONE, length.over(sqrt(inertiaX.over(area))));
        Expr lambda = Buckling.governing(calc, reduced, lambdaX);
        Expr phi = calc.ask("phi", ONE, Buckling.factor(calc, lambda));
        Expr stress = calc.ask("sigma", MPA, force.over(phi.times(area)));
        calc.check("stability", stress.atMost(resistance));
        calc.limit("slenderness", Buckling.stockyEnough(calc, lambda));
    }

    /** n_c: a pack's nailing is given, and that of spacers and fillers is a choice. */
    private static Expr shearsPerMetre(Calc calc, Stack stack, Expr nail) {
        if (stack.scheme() == Scheme.PACK) {
            Expr perRow = calc.given().count("nails_per_row", Unit.PIECES, 1, 50);
            return calc.show("n_c", Unit.PER_M, perRow.over(calc.given().measure("nail_step", MM)));
        }
        Expr shears = calc.choice("n_c", Unit.PER_M, Options.anySize(Options.multiples(4, 4, 80)));
        // Rows 15d apart, with 4d between the nails of a row and to the edges.
        Expr room = stack.nailedWidth().over(nail.times(4)).minus(1).over(nail.times(15));
        calc.rule("nails-fit", shears.atMost(calc.show("n_c_max", Unit.PER_M, room)));
        return shears;
    }

    /** Each spacer or filler lies between two seams. */
    private static Expr seams(Stack stack) {
        Expr gaps = stack.count().minus(1);
        return stack.scheme() == Scheme.PACK
                ? gaps.mistake(SEAMS_MISCOUNTED, stack.count())
                : gaps.times(2).mistake(SEAMS_MISCOUNTED, gaps);
    }

    /** The strut is never more slender than its branches would be with no nails at all. */
    private static Expr reducedSlenderness(Calc calc, Stack stack, Expr length, Expr withSlip) {
        Expr radius = calc.show("r_1", CM, stack.branch().radiusY());
        Expr loose = calc.show("lambda_loose", ONE, length.over(radius));
        if (stack.scheme() == Scheme.SPACERS) {
            Expr free = calc.given().measure("l1", MM);
            calc.require(free.below(length).holds(), "spacers-too-far");
            if (calc.branch("free-length", free.atLeast(stack.branch().b().times(7)))) {
                Expr own = calc.show("lambda_1", ONE, free.over(radius));
                return min(sqrt(withSlip.squared().plus(own.squared())).mistake(BRANCH_LEFT_OUT, withSlip), loose);
            }
        }
        return min(withSlip, loose);
    }

    /**
     * The cross-section: equal branches, b thick and h wide, and what lies between them.
     *
     * @param insert a spacer or a filler; a spacer is as wide as the branches
     */
    private record Stack(Scheme scheme, Expr count, Rectangle branch, Optional<Rectangle> insert) {
        static Stack given(Calc calc, Scheme scheme) {
            Inputs given = calc.given();
            Expr count = given.count("branches", ONE, 2, 10);
            var branch = new Rectangle(given.measure("t", MM), given.measure("w", MM));
            if (scheme == Scheme.PACK) {
                return new Stack(scheme, count, branch, Optional.empty());
            }
            Expr gap = given.measure("t_gap", MM);
            Expr width = scheme == Scheme.FILLER ? given.measure("w_gap", MM) : branch.h();
            return new Stack(scheme, count, branch, Optional.of(new Rectangle(gap, width)));
        }

        Expr depth() {
            Expr branches = count.times(branch.b());
            return insert.map(piece -> branches.plus(count.minus(1).times(piece.b())))
                    .orElse(branches);
        }

        Expr thinnest() {
            return insert.map(piece -> min(branch.b(), piece.b())).orElse(branch.b());
        }

        Expr nailedWidth() {
            return scheme == Scheme.FILLER
                    ? min(branch.h(), insert.orElseThrow().h())
                    : branch.h();
        }

        /** Fillers stop short of the supports and carry no load. */
        Expr supportedArea() {
            Expr area = count.times(branch.area());
            return filler().map(piece -> area.mistake(
                            FILLERS_MISCOUNTED, area.plus(count.minus(1).times(piece.area()))))
                    .orElse(area);
        }

        Expr inertiaAlongSeams(Calc calc, Expr depth) {
            if (insert.isEmpty()) {
                return branch.h().times(depth.pow(3)).over(12);
            }
            Expr pitch = calc.show("pitch", MM, branch.b().plus(insert.get().b()));
            Expr branches = inRow(count, branch, pitch);
            return filler().map(piece ->
                            branches.plus(inRow(count.minus(1), piece, pitch)).mistake(FILLERS_MISCOUNTED, branches))
                    .orElse(branches);
        }

        /** Formula 2.21: fillers count by half. */
        Expr inertiaAcrossSeams() {
            Expr branches = count.times(branch.b()).times(branch.h().pow(3)).over(12);
            Expr half = number(0.5).mistakes(FILLERS_MISCOUNTED, () -> List.of(number(0), number(1)));
            return filler().map(piece -> branches.plus(half.times(count.minus(1))
                            .times(piece.b())
                            .times(piece.h().pow(3))
                            .over(12)))
                    .orElse(branches);
        }

        private Optional<Rectangle> filler() {
            return insert.filter(piece -> scheme == Scheme.FILLER);
        }

        /** Equal pieces at an even pitch, about their common centre: their own inertia, and F·y² pair by pair. */
        private static Expr inRow(Expr pieces, Rectangle piece, Expr pitch) {
            int count = (int) Math.round(pieces.value());
            Expr inertia = (count == 1 ? piece.h() : pieces.times(piece.h()))
                    .times(piece.b().pow(3))
                    .over(12);
            for (int apart = count - 1; apart > 0; apart -= 2) {
                Expr arm = apart == 2 ? pitch : pitch.times(apart / 2.0);
                inertia = inertia.plus(piece.area().times(2).times(arm.squared()));
            }
            return inertia;
        }
    }
}
