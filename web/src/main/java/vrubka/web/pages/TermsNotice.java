package vrubka.web.pages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.store.LatePenalty;
import vrubka.solver.text.Words;
import vrubka.web.served.Receipt;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.StudentTerms;

/**
 * What a student is told of their terms.
 *
 * @param caution what handing in costs now
 */
public record TermsNotice(
        Optional<String> deadline,
        Optional<String> lateRule,
        Optional<String> caution,
        Optional<Countdown> countdown,
        Optional<String> redealt) {
    /** The time left under a limit, with the words around it. */
    public record Countdown(String token, long seconds, String left, String label, String advice, String over) {}

    public static TermsNotice of(ServedAssignment served, PageWords words, ServedVariant variant) {
        StudentTerms terms = served.terms().of(variant);
        Instant now = served.terms().now();
        Optional<String> rule = terms.late()
                .filter(any -> terms.deadline().isPresent() && terms.isOpen(now))
                .map(late -> rule(late, terms, words));
        double penalty = served.terms().schedule().penaltyAt(variant.student(), now);
        return new TermsNotice(
                terms.deadline().map(words::timeWithZone),
                rule,
                rule.filter(any -> penalty > 0).map(any -> words.say("late.now", words.percent(penalty))),
                terms.timeLeft(now).map(left -> countdown(served.links().tokenOf(variant.id()), left, words)),
                variant.assignee()
                        .lastRedeal()
                        .map(redeal -> words.say(
                                "change.told." + Words.of(redeal.kind()), words.time(redeal.time()), redeal.tasks())));
    }

    /** The penalty on this hand-in, which is told without its score. */
    public static List<String> onReceipt(ServedAssignment served, PageWords words, Receipt receipt) {
        double penalty = served.handIns().penalty(receipt);
        return penalty > 0 ? List.of(words.say("late.receipt", words.percent(penalty))) : List.of();
    }

    static String rule(LatePenalty late, StudentTerms terms, PageWords words) {
        return penalty(late, words)
                + terms.lastMoment()
                        .map(last -> " " + words.say("late.until", words.time(last)))
                        .orElse("");
    }

    static List<String> checks(StudentTerms terms, PageWords words) {
        if (!terms.allowsChecks() || !terms.limitsChecks()) {
            return List.of(words.say(terms.allowsChecks() ? "holds.any-checks" : "holds.no-checks"));
        }
        return Stream.concat(
                        terms.checks().map(most -> words.say("holds.task-checks", most)).stream(),
                        terms.presses().map(most -> words.say("holds.presses", most)).stream())
                .toList();
    }

    private static String penalty(LatePenalty late, PageWords words) {
        String percent = words.percent(late.percent());
        if (late.percent() == 0) {
            return words.say("late.free");
        }
        if (!late.daily()) {
            return words.say(
                    "late.once",
                    words.percent(Math.min(late.percent(), late.most().orElse(100.0))));
        }
        return late.most()
                .map(most -> words.say("late.daily-capped", percent, words.percent(most)))
                .orElseGet(() -> words.say("late.daily", percent));
    }

    private static Countdown countdown(String token, Duration left, PageWords words) {
        return new Countdown(
                token,
                left.toSeconds(),
                left.toMinutes() + (left.toSecondsPart() < 10 ? ":0" : ":") + left.toSecondsPart(),
                words.say("clock.left"),
                words.say("clock.advice"),
                words.say("clock.over"));
    }
}
