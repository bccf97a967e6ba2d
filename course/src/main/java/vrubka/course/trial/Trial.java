package vrubka.course.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vrubka.exercises.Control;
import vrubka.exercises.Outline;
import vrubka.exercises.Written;
import vrubka.exercises.figures.Figures;
import vrubka.generator.Dealer;
import vrubka.generator.Seeds;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;
import vrubka.templates.figures.Scene;

/**
 * What the author of an exercise should know before issuing it.
 *
 * @param summary how many variants are fair, and how many control lines agree
 * @param fallen why the other variants fell
 * @param remarks what is probably not as the author meant it
 * @param shown the variant on the page: a fair one, if there is any
 */
public record Trial(
        Written written, List<Text> summary, List<Text> fallen, List<Text> remarks, Optional<Worksheet> shown) {
    public static final Bundle MESSAGES = new Bundle("trial");

    private static final int A_GROUP = 30;
    private static final int MOST_CAUSES = 10;
    private static final int MOST_DRAWN = 40;
    private static final double TOLERANCE = MarkingRules.DEFAULT.tolerance();

    /** The seed settles which variant is shown, and the sample where there are too many to count. */
    public static Trial of(Written written, String seed) {
        Outline outline = written.outline();
        Survey survey = Survey.of(written.exercise(), outline.variants(), Seeds.hash(seed));
        Optional<Worksheet> shown = survey.kept.stream().findFirst().or(() -> survey.unfair);
        List<Question> questions = shown.map(Worksheet::questions).orElse(List.of());
        long selections = questions.stream()
                .filter(question -> question.kind() == Question.Kind.SELECTION)
                .count();
        var summary = new ArrayList<Text>();
        var remarks = new ArrayList<>(outline.doubts());
        if (selections == 0 || selections < questions.size()) {
            double fair = outline.variants() * survey.fair / survey.tried;
            summary.add(
                    survey.complete
                            ? say("counted", survey.fair, survey.tried)
                            : say(
                                    "sampled",
                                    Math.min(Numbers.round(fair, 2), outline.variants()),
                                    outline.variants(),
                                    survey.fair,
                                    survey.tried));
            if (fair < A_GROUP) {
                remarks.add(say(survey.fair == 0 ? "none-fair" : "few-fair"));
            }
            if (survey.fair < survey.tried
                    && Dealer.goesByCipher(written.exercise().ranges())) {
                remarks.add(say("by-cipher"));
            }
            List<Control> controls = written.controls();
            if (controls.isEmpty()) {
                remarks.add(say("no-controls"));
            } else {
                summary.add(say(
                        "controls", controls.stream().filter(Control::agrees).count(), controls.size()));
            }
        }
        if (selections > 0) {
            summary.add(say("questions", selections));
        }
        if (!outline.unused().isEmpty()) {
            remarks.add(say("unused", outline.unused()));
        }
        if (survey.fair > 0) {
            outline.branches().forEach(branch -> neglected(branch, survey).ifPresent(remarks::add));
            outline.mistakes().forEach(mistake -> tooNear(mistake, survey.kept).ifPresent(remarks::add));
            remarks.addAll(flaws(written, survey.kept));
        }
        List<Text> fallen = survey.fallen.counts().stream()
                .limit(MOST_CAUSES)
                .map(count -> say("fallen", count.times(), percent(count.times(), survey.tried), count.cause()))
                .toList();
        return new Trial(written, List.copyOf(summary), fallen, List.copyOf(remarks), shown);
    }

    private static Optional<Text> neglected(Outline.Branch branch, Survey survey) {
        boolean then = survey.sides.contains(new Survey.Side(branch.name(), true));
        boolean otherwise = survey.sides.contains(new Survey.Side(branch.name(), false));
        String key = then ? "branch.always" : otherwise ? "branch.never" : "branch.unreached";
        return then && otherwise ? Optional.empty() : Optional.of(say(key, branch.line(), branch.condition()));
    }

    private static Optional<Text> tooNear(Outline.Declared declared, List<Worksheet> sheets) {
        int possible = 0;
        int unseen = 0;
        for (Worksheet sheet : sheets) {
            List<Slip> slips = sheet.step(declared.step()).map(Slips::of).orElse(List.of()).stream()
                    .filter(slip -> slip.mistake().equals(declared.mistake()))
                    .toList();
            possible += slips.isEmpty() ? 0 : 1;
            unseen += slips.stream().anyMatch(slip -> passes(sheet, slip)) ? 1 : 0;
        }
        if (possible == 0) {
            return Optional.of(say("mistake.unreached", declared.line(), declared.name()));
        }
        return unseen == 0
                ? Optional.empty()
                : Optional.of(say(
                        "mistake.near", declared.line(), declared.name(), percent(unseen, possible), 100 * TOLERANCE));
    }

    /** Whether every number that is handed in stays within the tolerance when the mistake is made. */
    private static boolean passes(Worksheet sheet, Slip slip) {
        Worksheet wrong = sheet.replay(Map.of(), Set.of(slip));
        return sheet.all(Line.Step.class).stream()
                .filter(step -> step.asked().isPresent())
                .allMatch(step -> wrong.step(step.key())
                        .filter(other ->
                                Math.abs(other.result() - step.result()) <= TOLERANCE * Math.abs(step.result()))
                        .isPresent());
    }

    private static List<Text> flaws(Written written, List<Worksheet> sheets) {
        var flaws = new Tally();
        List<Worksheet> drawn = sheets.subList(0, Math.min(MOST_DRAWN, sheets.size()));
        if (written.exercise().figure() instanceof Figures figures) {
            drawn.forEach(sheet -> figures.flaws(Scene.forSheet(sheet, Language.RU)).stream()
                    .distinct()
                    .forEach(flaws::add));
        }
        return flaws.counts().stream()
                .map(count -> say("figure", count.cause(), percent(count.times(), drawn.size())))
                .toList();
    }

    private static double percent(int part, int whole) {
        return Numbers.round(100.0 * part / whole, 2);
    }

    private static Text say(String key, Object... arguments) {
        return MESSAGES.message(key, arguments);
    }
}
