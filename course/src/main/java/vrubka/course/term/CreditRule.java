package vrubka.course.term;

import java.util.List;
import java.util.Optional;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * What earns «зачтено» for the term. As a text, it is the rule in words.
 *
 * @param leastTotal in percent; if empty, the total must earn the mark 3
 * @param leastInEach in percent, of every assignment that counts
 */
public record CreditRule(Optional<Double> leastTotal, Optional<Double> leastInEach) implements Text {
    public static final CreditRule USUAL = new CreditRule(Optional.empty(), Optional.empty());

    public CreditRule {
        for (Optional<Double> least : List.of(leastTotal, leastInEach)) {
            if (least.filter(percent -> !(percent >= 0 && percent <= 100)).isPresent()) {
                throw new InputException(Course.MESSAGES.message("least.bad", least.orElseThrow()));
            }
        }
    }

    boolean isMetBy(double total) {
        return leastTotal.map(least -> total >= least).orElseGet(() -> GradeScale.PERCENT.mark(total, 0) > 2);
    }

    @Override
    public String in(Language language) {
        Text total = leastTotal
                .map(least -> Course.MESSAGES.message("rule.total", least))
                .orElseGet(() -> Course.MESSAGES.message("rule.mark"));
        return leastInEach
                .map(least -> Course.MESSAGES.message("rule.with-each", total, least))
                .orElseGet(() -> Course.MESSAGES.message("rule", total))
                .in(language);
    }
}
