package vrubka.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Menu;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.Way;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.templates.solution.Wording;
import vrubka.templates.typeset.Html;

/** Writes the gaps of a Cloze question. Moodle takes the first alternative that fits, so no mistake overlaps an earlier one. */
record Gap(Worksheet sheet, Wording words) {
    private static final double TOLERANCE = MarkingRules.DEFAULT.tolerance();

    /** Narrower, or any number would get a hint. */
    private static final double MISTAKE_TOLERANCE = 0.011;

    private static final int MOST_ALTERNATIVES = 16;

    /** Moodle shows a student the key as it is written. */
    private static final int FIGURES = 4;

    private record Band(double value, double reach) {
        /** About a rounded value, and wider by what the rounding moved it, so that no number in it is left out. */
        static Band around(double value, double reach) {
            if (reach == 0 || !Double.isFinite(value)) {
                return new Band(value, reach);
            }
            // What is zero but for the noise of arithmetic is shown as zero.
            double shown = Math.abs(value) < reach * 1e-6 ? 0 : Numbers.round(value, FIGURES);
            return new Band(
                    shown,
                    BigDecimal.valueOf(Numbers.tidy(reach + Math.abs(shown - value)))
                            .round(new MathContext(FIGURES, RoundingMode.UP))
                            .doubleValue());
        }

        boolean overlaps(Band other) {
            return Math.abs(value - other.value) <= (reach + other.reach) * (1 + 1e-6);
        }

        String written() {
            return Numbers.print(value, 9, Language.EN) + ":" + Numbers.print(reach, 9, Language.EN);
        }
    }

    String of(Question question) {
        if (question.answer() instanceof Value.Flag holds) {
            return "{1:MULTICHOICE:" + (holds.set() ? "=" : "") + words.say("yes") + (holds.set() ? "~" : "~=")
                    + words.say("no") + "}";
        }
        if (question.menu().isPresent()) {
            return options(question.menu().get(), question.answer());
        }
        Accuracy accuracy = question.accuracy();
        double value = question.number();
        boolean exact = accuracy.kind() == Accuracy.Kind.EXACT;
        var bands = new ArrayList<Band>();
        bands.add(Band.around(value, exact ? 0 : Math.max(TOLERANCE * Math.abs(value), accuracy.floor())));
        if (accuracy.kind() == Accuracy.Kind.REQUIRED_COUNT) {
            bands.add(new Band(Math.ceil(Numbers.tidy(value)), 0));
        }
        for (Way way : sheet.otherMethods()) {
            sheet.by(Set.of(way))
                    .flatMap(other -> other.step(question.key()))
                    .filter(step -> Math.abs(step.result() - value) > TOLERANCE / 4 * Math.abs(value))
                    .ifPresent(step ->
                            bands.add(Band.around(step.result(), exact ? 0 : TOLERANCE * Math.abs(step.result()))));
        }
        if (accuracy.eitherSign()) {
            List.copyOf(bands).forEach(band -> bands.add(new Band(-band.value(), band.reach())));
        }
        var alternatives =
                new ArrayList<>(bands.stream().map(band -> "=" + band.written()).toList());
        for (Slip slip : slips(question.key())) {
            double wrong = sheet.replay(Map.of(), Set.of(slip))
                    .step(question.key())
                    .map(Line.Step::result)
                    .orElse(Double.NaN);
            var band = Band.around(wrong, exact ? 0 : MISTAKE_TOLERANCE * Math.abs(wrong));
            if (Double.isFinite(wrong) && wrong != 0 && bands.stream().noneMatch(band::overlaps)) {
                bands.add(band);
                alternatives.add("%0%" + band.written() + "#" + hint(slip.mistake()));
            }
            if (alternatives.size() == MOST_ALTERNATIVES) {
                break;
            }
        }
        return "{1:NUMERICAL:" + String.join("~", alternatives) + "}";
    }

    /** A wrong box costs the whole point, or ticking them all would earn it. */
    private String options(Menu menu, Value answer) {
        List<String> right = List.of(answer.plain().toString().split("; ", -1));
        return menu.items().stream()
                .map(item ->
                        (right.contains(item.label()) ? "=" : menu.several() ? "%-100%" : "%0%") + inert(item.label()))
                .collect(Collectors.joining("~", menu.several() ? "{1:MULTIRESPONSE_H:" : "{1:MULTICHOICE:", "}"));
    }

    /** The step's own slips, then those of the steps under it, since nothing follows through. Guesses come last. */
    private List<Slip> slips(String key) {
        Line.Step step = sheet.step(key).orElseThrow();
        Stream<Slip> earlier = sheet.basis(step.formula()).stream()
                .flatMap(under -> sheet.step(under).stream())
                .flatMap(under -> Slips.of(under).stream())
                .filter(slip -> !isGuess(slip));
        return Stream.concat(Slips.of(step).stream(), earlier)
                .sorted(Comparator.comparing(Gap::isGuess))
                .toList();
    }

    private static boolean isGuess(Slip slip) {
        return slip.mistake().equals(Mistake.FACTOR_LEFT_OUT) || slip.mistake().equals(Mistake.COARSE_ROUNDING);
    }

    private String hint(Mistake mistake) {
        return inert(Wording.capital(words.glossary().hint(mistake).in(words.language())));
    }

    /** Moodle decodes entities inside a gap and has no escape for the tilde, so look-alikes take their place. */
    private static String inert(String text) {
        return Html.of(text)
                .source()
                .replace('{', '(')
                .replace('}', ')')
                .replace('~', '∼')
                .replace('\\', '∖')
                .replace("#", "\\#");
    }
}
