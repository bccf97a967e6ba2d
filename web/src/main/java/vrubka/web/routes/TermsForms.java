package vrubka.web.routes;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vrubka.course.io.Decimals;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.LatePenalty;
import vrubka.course.store.OwnTerms;
import vrubka.solver.text.InputException;
import vrubka.web.database.Terms;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TermsViews;

/** Reads the terms that the teacher posts. A method throws {@code InputException} for a field that cannot be used. */
record TermsForms(Visit visit) {
    private static final int LAST_YEAR = 9999;

    Terms ofClass() {
        ZoneId zone = parsed("zone", text -> Optional.of(ZoneId.of(text))).orElseThrow(() -> unusable("zone"));
        return new Terms(
                deadline(zone),
                zone,
                count("checks", 0),
                !visit.field("released").isEmpty());
    }

    /**
     * What is not sent stays as it is, but for this: a sender who knows only {@code checks} says by it all that there is
     * to say about checks.
     */
    UnaryOperator<AssignmentTerms> limits(AssignmentTerms shown) {
        Optional<Integer> checks = count("task-checks", 0);
        Optional<Integer> minutes = count("minutes", 1);
        Optional<LatePenalty> late = late();
        if (late.isEmpty()
                && shown.late().isEmpty()
                && !visit.field("late-percent").isBlank()) {
            throw unusable("late-unchosen");
        }
        if (late.isPresent() && minutes.isPresent()) {
            throw unusable("late-and-minutes");
        }
        boolean tellsChecks = isSent("task-checks") || isSent("checks");
        boolean tellsMinutes = isSent("minutes");
        boolean tellsLate = isSent("late");
        return terms -> terms.withLimits(
                tellsChecks ? checks : terms.checks(),
                tellsMinutes ? minutes : terms.minutes(),
                tellsLate ? late : terms.late());
    }

    /** The form sends "off" beside the tick, so a form without the setting is told from one with it unticked. */
    Optional<Boolean> draftsCount() {
        List<String> sent = visit.http().formParams("drafts");
        return sent.isEmpty() ? Optional.empty() : Optional.of(sent.contains("on"));
    }

    OwnTerms own(ZoneId zone) {
        if (isSent("remove")) {
            return OwnTerms.NONE;
        }
        return new OwnTerms(
                deadline(zone),
                count("task-checks", 0),
                count("minutes", 1),
                oneOf("released", Map.of("yes", true, "no", false)));
    }

    TermsViews.ClassForm asTyped() {
        return new TermsViews.ClassForm(
                visit.field("deadline"),
                visit.field("zone"),
                visit.field("task-checks"),
                visit.field("checks"),
                visit.field("minutes"),
                new TermsViews.LateForm(
                        visit.field("late"),
                        visit.field("late-percent"),
                        visit.field("late-most"),
                        visit.field("late-days")),
                draftsCount().orElse(false),
                !visit.field("released").isEmpty());
    }

    private Optional<LatePenalty> late() {
        return oneOf("late", Map.of("daily", true, "once", false))
                .map(daily -> new LatePenalty(
                        percent("late-percent").orElseThrow(() -> unusable("late-percent")),
                        daily,
                        percent("late-most"),
                        count("late-days", 1)));
    }

    private Optional<Instant> deadline(ZoneId zone) {
        return parsed(
                "deadline",
                text -> Optional.of(LocalDateTime.parse(text))
                        .filter(time -> time.getYear() > 0 && time.getYear() <= LAST_YEAR)
                        .map(time -> time.atZone(zone).toInstant()));
    }

    private Optional<Integer> count(String name, int least) {
        return parsed(
                name,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,6}"))
                        .map(Integer::valueOf)
                        .filter(count -> count >= least));
    }

    private Optional<Double> percent(String name) {
        return parsed(name, text -> Decimals.parse(text.replace("%", "")).filter(share -> share >= 0 && share <= 100));
    }

    private <T> Optional<T> oneOf(String name, Map<String, T> meanings) {
        return parsed(name, text -> Optional.ofNullable(meanings.get(text)));
    }

    private <T> Optional<T> parsed(String name, Function<String, Optional<T>> parser) {
        try {
            return Optional.of(visit.field(name).strip())
                    .filter(text -> !text.isEmpty())
                    .map(text -> parser.apply(text).orElseThrow(() -> unusable(name)));
        } catch (DateTimeException malformed) {
            throw unusable(name);
        }
    }

    private boolean isSent(String name) {
        return visit.http().formParam(name) != null;
    }

    private static InputException unusable(String field) {
        return new InputException(PageWords.message("unusable." + field));
    }
}
