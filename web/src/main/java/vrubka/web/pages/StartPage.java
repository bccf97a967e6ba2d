package vrubka.web.pages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.StudentTerms;

/**
 * What a student sees of an assignment with a time limit before they start. Nothing in it tells of a task.
 *
 * @param caution that the deadline leaves less than the limit, or no time at all
 */
public record StartPage(
        Frame frame, String student, String offer, List<String> checks, Optional<String> caution, boolean open) {

    public static StartPage of(Frame frame, ServedAssignment served, PageWords words, ServedVariant variant) {
        StudentTerms terms = served.terms().of(variant);
        Instant now = served.terms().now();
        int minutes = terms.minutes().orElseThrow();
        boolean open = !terms.isLate(now);
        return new StartPage(
                frame,
                variant.student().label(),
                words.say("start.offer", variant.tasks().size(), minutes),
                TermsNotice.checks(terms, words),
                terms.deadline()
                        .map(deadline -> words.say(
                                !open
                                        ? "start.missed"
                                        : terms.isLate(now.plus(Duration.ofMinutes(minutes)))
                                                ? "start.short"
                                                : "start.by",
                                words.timeWithZone(deadline))),
                open);
    }
}
