package vrubka.course.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.Json;

/** The shape of {@code terms.json}. */
record StoredTerms(
        int format,
        @Nullable Integer checksPerTask,
        @Nullable Integer minutes,
        @Nullable Late late,
        @Nullable Map<String, Own> groups,
        @Nullable Map<String, Own> students,
        @Nullable Map<String, List<Past>> retakes) {

    record Past(String deadline, String until) {
        static List<Past> of(List<PastDeadline> all) {
            return all.stream()
                    .map(past ->
                            new Past(past.deadline().toString(), past.until().toString()))
                    .toList();
        }

        static List<PastDeadline> read(List<Past> all) {
            return all.stream()
                    .map(past -> new PastDeadline(Instant.parse(past.deadline), Instant.parse(past.until)))
                    .toList();
        }
    }

    record Late(
            double percent,
            boolean daily,
            @Nullable Double most,
            @Nullable Integer days) {
        static Late of(LatePenalty rule) {
            return new Late(
                    rule.percent(),
                    rule.daily(),
                    rule.most().orElse(null),
                    rule.days().orElse(null));
        }

        LatePenalty rule() {
            return new LatePenalty(percent, daily, Optional.ofNullable(most), Optional.ofNullable(days));
        }
    }

    record Own(
            @Nullable String deadline,
            @Nullable Integer checksPerTask,
            @Nullable Integer minutes,
            @Nullable Boolean released) {
        static Own of(OwnTerms own) {
            return new Own(
                    own.deadline().map(Instant::toString).orElse(null),
                    own.checks().orElse(null),
                    own.minutes().orElse(null),
                    own.released().orElse(null));
        }

        OwnTerms terms() {
            return new OwnTerms(
                    Optional.ofNullable(deadline).map(Instant::parse),
                    Optional.ofNullable(checksPerTask),
                    Optional.ofNullable(minutes),
                    Optional.ofNullable(released));
        }
    }

    static StoredTerms of(AssignmentTerms terms) {
        return new StoredTerms(
                Json.FORMAT,
                terms.checks().orElse(null),
                terms.minutes().orElse(null),
                terms.late().map(Late::of).orElse(null),
                terms.groups().isEmpty() ? null : each(terms.groups(), Own::of),
                terms.students().isEmpty() ? null : each(terms.students(), Own::of),
                terms.retakes().isEmpty() ? null : each(terms.retakes(), Past::of));
    }

    AssignmentTerms terms() {
        return new AssignmentTerms(
                Optional.ofNullable(checksPerTask),
                Optional.ofNullable(minutes),
                Optional.ofNullable(late).map(Late::rule),
                each(groups, Own::terms),
                each(students, Own::terms),
                each(retakes, Past::read));
    }

    private static <A, B> Map<String, B> each(@Nullable Map<String, A> values, Function<A, B> change) {
        var changed = new TreeMap<String, B>();
        if (values != null) {
            values.forEach((name, value) -> changed.put(name, change.apply(value)));
        }
        return changed;
    }
}
