package vrubka.solver.timber;

import static vrubka.solver.expr.Formulas.number;
import static vrubka.solver.expr.Formulas.sin;
import static vrubka.solver.expr.Unit.CM;
import static vrubka.solver.expr.Unit.MPA;
import static vrubka.solver.expr.Unit.ONE;
import static vrubka.solver.expr.Unit.YEARS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Inputs;
import vrubka.solver.calc.Way;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.norms.NormTable;
import vrubka.solver.text.Words;

/**
 * The design resistances and stiffness of one timber in one service class (СП 64.13330.2017, section 6).
 *
 * @param regime the row of the table of m_дл, unless the load is dead load and snow
 * @param life the service life, where the task gives one
 */
public record Timber(
        Calc calc,
        Species species,
        int grade,
        String serviceClass,
        Optional<Expr> responsibility,
        Optional<String> regime,
        Optional<Expr> life) {
    private static final Way SPECIES_AFTER_ALONG = new Way("m-p-after-along", Way.Kind.SOURCE);
    private static final Way SPECIES_AFTER_ACROSS = new Way("m-p-after-across", Way.Kind.SOURCE);

    public Timber(Calc calc, Species species, int grade, String serviceClass, Optional<Expr> responsibility) {
        this(calc, species, grade, serviceClass, responsibility, Optional.empty(), Optional.empty());
    }

    /** For a lone member, whose task may name its load regime. */
    public static Timber ofMember(Calc calc) {
        Timber timber = given(calc);
        if (!calc.follows(Corrections.FURTHER_DATA) || !calc.given().has("regime")) {
            return timber;
        }
        String regime = calc.given().word("regime", calc.table("duration").rows());
        return new Timber(
                calc,
                timber.species,
                timber.grade,
                timber.serviceClass,
                timber.responsibility,
                Optional.of(regime),
                timber.life);
    }

    public static Timber given(Calc calc) {
        Species species = calc.given().word("species", Species.class);
        return of(calc, species, calc.given().whole("grade", 1, 3));
    }

    /** For a type that fixes the species or the grade itself. */
    public static Timber of(Calc calc, Species species, int grade) {
        Inputs given = calc.given();
        String serviceClass = serviceClass(calc);
        Optional<Expr> responsibility =
                given.has("gamma_n") ? Optional.of(given.measure("gamma_n", ONE, 0.5, 2)) : Optional.empty();
        return new Timber(calc, species, grade, serviceClass, responsibility);
    }

    /** The column of the table of m_в. Only the amended norm tells class 4б from 4а. */
    private static String serviceClass(Calc calc) {
        if (calc.given().spelled("service_class", "4b", "4б")) {
            return calc.table("service").columns().contains("4b") ? "4b" : "4";
        }
        return Integer.toString(calc.given().whole("service_class", 1, 4));
    }

    public Timber withGrade(int other) {
        return new Timber(calc, species, other, serviceClass, responsibility, regime, life);
    }

    /** The same timber for the service life {@code life}, if the task gives one. */
    public Timber withGivenLife() {
        if (!calc.follows(Corrections.FURTHER_DATA) || !calc.given().has("life")) {
            return this;
        }
        Expr years = calc.given().measure("life", YEARS, 1, 1000);
        return new Timber(calc, species, grade, serviceClass, responsibility, regime, Optional.of(years));
    }

    /** R = R^A · m_дл · m_п · m_в / γ_n. */
    public Expr resistance(Stress stress) {
        return perResponsibility(factored(stress));
    }

    /** The same with one more factor of working conditions. */
    public Expr resistance(Stress stress, Expr factor) {
        return perResponsibility(factored(stress).times(factor));
    }

    /** Bending, compression or crushing along the grain of a sawn piece. */
    public Expr along(Rectangle piece) {
        return resistance(Stress.along(piece));
    }

    /** The same for glulam, which loses strength with depth. */
    public Expr alongGlued(Rectangle section) {
        return resistance(Stress.along(section), depthFactor(section.h()));
    }

    /** Bending of a roof board. A note to the table gives grade 3 boards a value of their own. */
    public Expr deckBending(Rectangle board) {
        if (grade < 3) {
            return along(board);
        }
        Expr value = calc.table("deck")
                .constant("R_deck", MPA)
                .mistakes(Mistakes.WRONG_GRADE, () -> List.of(withGrade(2).tabulated(Stress.ALONG)));
        return perResponsibility(factored(value, Grain.ALONG));
    }

    /** Tension in a section with holes or notches. */
    public Expr weakenedTension() {
        return resistance(Stress.TENSION, weakeningFactor());
    }

    /** The table value R^A. */
    public Expr tabulated(Stress stress) {
        // The norm leaves grade 1 logs blank; they are no weaker than grade 2.
        int column = stress == Stress.ALONG_LOG ? Math.max(grade, 2) : grade;
        Optional<Expr> cell = cell(stress, column);
        calc.require(cell.isPresent(), "no-tension-resistance", grade);
        // Of mistakes that give the same number the outer is named, so the likeliest is added last.
        Expr value = misread(cell.orElseThrow(), stress, column);
        if (stress == Stress.BEARING) {
            return value.mistakes(Mistakes.R_CR90_2_7, () -> List.of(inGrade(Stress.ACROSS, grade)));
        }
        boolean bySize = stress == Stress.ALONG_MEDIUM || stress == Stress.ALONG_WIDE || stress == Stress.ALONG_LOG;
        return bySize ? value.mistakes(Mistakes.ROW_1A, () -> List.of(inGrade(Stress.ALONG, grade))) : value;
    }

    /** m_дл, under dead load and snow unless the task names a regime. */
    public Expr durationFactor() {
        NormTable regimes = calc.table("duration");
        Expr underSnow = regimes.cell("m_dl", ONE, regimes.property("snow").orElseThrow(), "m_dl");
        return regime.map(row -> regimes.cell("m_dl", ONE, row, "m_dl").mistake(Mistakes.WRONG_REGIME, underSnow))
                .orElse(underSnow)
                .leftOut(Mistakes.M_DL_LEFT_OUT);
    }

    /** m_п. */
    public Expr speciesFactor(Grain grain) {
        return speciesCell(grain)
                .leftOut(Mistakes.M_P_LEFT_OUT)
                .mistakes(
                        Mistakes.WRONG_M_P_COLUMN,
                        () -> Stream.of(Grain.values())
                                .filter(other -> other != grain)
                                .map(this::speciesCell)
                                .toList());
    }

    /** m_в. */
    public Expr serviceFactor() {
        return serviceCell().leftOut(Mistakes.M_V_LEFT_OUT);
    }

    /** m_о. */
    public Expr weakeningFactor() {
        return calc.table("timber").constant("m_o", ONE).leftOut(Mistakes.M_O_LEFT_OUT);
    }

    /** m_б. */
    public Expr depthFactor(Expr depth) {
        return calc.table("depth").interpolate("m_b", ONE, "m_b", depth.in(CM)).leftOut(Mistakes.M_B_LEFT_OUT);
    }

    /** Shows E = E_0 · m_в for a deflection, which a lasting load lowers further. */
    public Expr modulus() {
        Expr standard = calc.table("timber").constant("E_0", MPA);
        Expr inService = standard.times(serviceCell().leftOut(Mistakes.E_WITHOUT_M_V));
        Expr creep = regime.map(row -> calc.table("creep-by-regime").cell("m_dl_E", ONE, row, "m_dl_E"))
                .orElseGet(() -> calc.table("creep").constant("m_dl_E", ONE));
        return calc.show("E", MPA, creep.value() == 1 ? inService : inService.times(creep));
    }

    /** A resistance or a capacity divided by γ_n, where the task gives one. */
    public Expr perResponsibility(Expr resistance) {
        return responsibility.map(resistance::over).orElse(resistance);
    }

    /** Crushing or shear at an angle to the grain (clauses 6.5 and 6.6). */
    public static Expr atAngle(Expr along, Expr across, Expr angle) {
        return along.over(
                number(1).plus(along.over(across).minus(1).times(sin(angle).pow(3))));
    }

    /** Crushing at an angle, from resistances that have their own m_п. The course applies one m_п to the result. */
    public Expr crushingAtAngle(Expr along, Expr across, Expr angle) {
        Expr result = atAngle(along, across, angle);
        Expr ratio = speciesCell(Grain.ACROSS).over(speciesCell(Grain.ALONG));
        if (ratio.value() == 1) {
            return result;
        }
        Expr byAlong = atAngle(along, across.over(ratio), angle);
        Expr byAcross = atAngle(along.times(ratio), across, angle);
        if (!calc.allowsPracticum(Corrections.SPECIES_BEFORE_ANGLE)) {
            return result.mistakes(Mistake.PRACTICUM_FOR_NORM, () -> List.of(byAlong, byAcross));
        }
        return calc.either(
                calc.either(result, SPECIES_AFTER_ALONG, () -> byAlong), SPECIES_AFTER_ACROSS, () -> byAcross);
    }

    private Expr factored(Stress stress) {
        Expr resistance = factored(tabulated(stress), stress.grain());
        if (life.isEmpty()) {
            return resistance;
        }
        boolean brittle = stress.grain() == Grain.SHEAR || stress == Stress.TENSION || stress == Stress.TENSION_GLUED;
        Expr factor = calc.table("life")
                .interpolate(
                        "m_ss",
                        ONE,
                        brittle ? "tension" : "compression",
                        life.get().in(YEARS));
        return resistance.times(factor.leftOut(Mistakes.M_SS_LEFT_OUT));
    }

    private Expr factored(Expr tabulated, Grain grain) {
        return tabulated.times(durationFactor()).times(speciesFactor(grain)).times(serviceFactor());
    }

    private Expr inGrade(Stress stress, int column) {
        return misread(cell(stress, column).orElseThrow(), stress, column);
    }

    private Expr misread(Expr cell, Stress stress, int column) {
        return cell.mistakes(
                        Mistakes.WRONG_ROW,
                        () -> stress.siblings().stream()
                                .filter(other -> other != Stress.ALONG)
                                .flatMap(other -> cell(other, column).stream())
                                .toList())
                .mistakes(
                        Mistakes.WRONG_GRADE,
                        () -> Stream.of(1, 2, 3)
                                .filter(other -> other != column)
                                .flatMap(other -> cell(stress, other).stream())
                                .toList());
    }

    private Optional<Expr> cell(Stress stress, int column) {
        return calc.table("resistance").findCell("R_A", MPA, stress.row(), Integer.toString(column));
    }

    private Expr speciesCell(Grain grain) {
        return calc.table("species").cell("m_p", ONE, species.row(), Words.of(grain));
    }

    private Expr serviceCell() {
        return calc.table("service").cell("m_v", ONE, "m_v", serviceClass);
    }
}
