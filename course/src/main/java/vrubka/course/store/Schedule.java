package vrubka.course.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;

/**
 * The terms that are kept in the folder, so that {@code grade} and the web hold work against the same times.
 *
 * @param deadline the class's
 * @param zone in which the gradebook tells times: the deadline's, or else the computer's
 * @param disclosures as {@link Disclosures} has them
 * @param starts as {@link Starts} has them
 */
public record Schedule(
        Optional<Instant> deadline,
        ZoneId zone,
        Map<String, Instant> disclosures,
        AssignmentTerms terms,
        Map<String, Instant> starts) {
    private static final String FILE = "deadline.json";

    record Stored(int format, @Nullable String deadline, String zone) {}

    public static Schedule read(AssignmentFolder folder) {
        var undated = new Schedule(
                Optional.empty(),
                ZoneId.systemDefault(),
                new Disclosures(folder).read(),
                AssignmentTerms.read(folder),
                new Starts(folder).read());
        if (!isDatedIn(folder)) {
            return undated;
        }
        return StoredJson.read(
                folder.root().resolve(FILE),
                Stored.class,
                stored -> undated.with(
                        Optional.ofNullable(stored.deadline()).map(Instant::parse), ZoneId.of(stored.zone())));
    }

    /** Whether the folder says what the class's deadline is, if only that there is none. */
    public static boolean isDatedIn(AssignmentFolder folder) {
        return folder.has(FILE);
    }

    /** Those that {@link #read} depends on. */
    public static List<Path> files(AssignmentFolder folder) {
        return Stream.of(FILE, Disclosures.FILE, AssignmentTerms.FILE, Starts.FILE)
                .map(folder.root()::resolve)
                .toList();
    }

    public static void writeDeadline(Optional<Instant> deadline, ZoneId zone, Transaction transaction) {
        var stored = new Stored(Json.FORMAT, deadline.map(Instant::toString).orElse(null), zone.getId());
        transaction.write(FILE, StoredJson.write(stored));
    }

    public Schedule with(Optional<Instant> otherDeadline, ZoneId otherZone) {
        return new Schedule(otherDeadline, otherZone, disclosures, terms, starts);
    }

    public Schedule with(AssignmentTerms otherTerms) {
        return new Schedule(deadline, zone, disclosures, otherTerms, starts);
    }

    /** Without what concerns only the classmates. */
    public Schedule about(Student student) {
        Optional<String> id = Optional.of(student.id());
        var own = new AssignmentTerms(
                terms.checks(),
                terms.minutes(),
                terms.late(),
                only(terms.groups(), student.person().group()),
                only(terms.students(), id),
                only(terms.retakes(), id));
        return new Schedule(deadline, zone, only(disclosures, id), own, only(starts, id));
    }

    private static <V> Map<String, V> only(Map<String, V> all, Optional<String> key) {
        return key.flatMap(whose -> Optional.ofNullable(all.get(whose)).map(value -> Map.of(whose, value)))
                .orElse(Map.of());
    }

    /** Their own, their group's or the class's; or the end of their time limit, if that comes first. */
    public Optional<Instant> deadlineOf(Student student) {
        Optional<Instant> timeUp = startOf(student)
                .flatMap(start -> minutesOf(student).map(minutes -> start.plus(Duration.ofMinutes(minutes))));
        return Stream.concat(exceptions(student).deadline().or(this::deadline).stream(), timeUp.stream())
                .min(Comparator.naturalOrder());
    }

    public Optional<Integer> minutesOf(Student student) {
        return exceptions(student).minutes().or(terms::minutes);
    }

    public Optional<Instant> startOf(Student student) {
        return Optional.ofNullable(starts.get(student.id()));
    }

    /** No work is taken after a time limit, whatever the rule. */
    public Optional<LatePenalty> lateRuleOf(Student student) {
        return terms.late().filter(any -> minutesOf(student).isEmpty());
    }

    /** The percentage taken from it. Only the server's clock can cost marks: copying a file may change its date. */
    public double penaltyOn(HandIn handIn) {
        return handIn.isFromWeb() && handIn.remarks().contains(Remark.LATE)
                ? penaltyAt(handIn.student(), handIn.modified())
                : 0;
    }

    /** The percentage that the rule asks for work of this time. */
    public double penaltyAt(Student student, Instant made) {
        return lateRuleOf(student)
                .flatMap(rule -> deadlineFor(student, made).map(due -> rule.percentAt(made, due)))
                .orElse(0.0);
    }

    /**
     * Its own remarks and, for a student's file, those that its date earns. The web app remarks on its own, but work is
     * not late by a deadline that has since been moved past it.
     */
    public List<Remark> remarksOn(Received stored) {
        HandIn handIn = stored.handIn();
        Optional<Instant> due = deadlineFor(handIn.student(), stored.made());
        if (handIn.isFromWeb()) {
            boolean excused = due.filter(time -> !stored.made().isAfter(time)).isPresent();
            return handIn.remarks().stream()
                    .filter(remark -> !(excused && remark == Remark.LATE))
                    .toList();
        }
        if (!handIn.remarks().contains(Remark.ON_PAPER)) {
            if (stored.made().isAfter(disclosures.getOrDefault(handIn.student().id(), Instant.MAX))) {
                handIn = handIn.with(Remark.AFTER_SOLUTION);
            }
            if (stored.made().isAfter(due.orElse(Instant.MAX))) {
                handIn = handIn.with(Remark.LATE);
            }
        }
        return handIn.remarks();
    }

    private Optional<Instant> deadlineFor(Student student, Instant made) {
        return terms.retakes().getOrDefault(student.id(), List.of()).stream()
                .filter(past -> !made.isAfter(past.until()))
                .findFirst()
                .map(PastDeadline::deadline)
                .or(() -> deadlineOf(student));
    }

    /** Only a release depends on the time, and none is asked about here. */
    private OwnTerms exceptions(Student student) {
        return terms.exceptionsFor(student, Instant.MAX);
    }
}
