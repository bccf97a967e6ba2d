package vrubka.web.served;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.OwnTerms;
import vrubka.course.store.Schedule;
import vrubka.course.store.Starts;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.web.database.Terms;
import vrubka.web.database.WebSettings;

/** Follows the terms. What bears on marks is in the folder, where a command may change it; the rest is in the database. */
public final class LiveTerms {
    /** The terms of everybody as they stood at one moment. */
    record Moment(Schedule schedule, Terms ofClass, Instant now) {
        StudentTerms of(Student student) {
            OwnTerms own = schedule.terms().exceptionsFor(student, now);
            return new StudentTerms(
                    schedule.deadlineOf(student),
                    schedule.lateRuleOf(student),
                    own.checks().or(schedule.terms()::checks),
                    ofClass.checks().filter(any -> own.checks().isEmpty()),
                    own.released().orElse(ofClass.released()),
                    schedule.minutesOf(student),
                    schedule.startOf(student));
        }
    }

    private record Reading(List<String> stamps, Schedule schedule, boolean dated) {}

    private final AssignmentFolder folder;
    private final FolderWriter writer;
    private final WebSettings settings;
    private final Clock clock;
    private volatile Reading last;

    LiveTerms(AssignmentFolder folder, FolderWriter writer, WebSettings settings, Clock clock) {
        this.folder = folder;
        this.writer = writer;
        this.settings = settings;
        this.clock = clock;
        this.last = read(stamps());
        if (last.dated() && !settings.isZoneChosen()) {
            settings.setTerms(ofClass());
        }
    }

    public StudentTerms of(ServedVariant variant) {
        return moment().of(variant.student());
    }

    public Terms ofClass() {
        return moment().ofClass();
    }

    public Schedule schedule() {
        return moment().schedule();
    }

    public Instant now() {
        return clock.instant();
    }

    /**
     * Starts the student's time, once. Waiting for the folder takes none of it.
     *
     * @throws Refusal if no work is taken any more
     */
    public void start(ServedVariant variant) {
        StudentTerms terms = of(variant);
        if (!terms.awaitsStart()) {
            return;
        }
        if (terms.isLate(clock.instant())) {
            throw new Refusal(Refusal.Cause.DEADLINE_PASSED);
        }
        change(transaction -> {
            Map<String, Instant> starts = new Starts(folder).read();
            starts.putIfAbsent(variant.id(), clock.instant());
            new Starts(folder).write(starts, transaction);
            return starts;
        });
    }

    /** Schema V1 kept the deadline in the database alone, where the term's gradebook and a retake cannot see it. */
    void moveDeadlineToFolder() {
        Terms own = settings.terms();
        if (own.deadline().isPresent() && !Schedule.isDatedIn(folder)) {
            change(transaction -> {
                if (!Schedule.isDatedIn(folder)) {
                    Schedule.writeDeadline(own.deadline(), own.zone(), transaction);
                }
                return own;
            });
        }
    }

    /** Writes durably, and reads the files anew, since two quick changes may leave the same stamp. */
    <T> T change(Function<Transaction, T> writing) {
        return writer.run(() -> {
            try (Transaction transaction = folder.begin()) {
                T result = writing.apply(transaction);
                transaction.commitDurably();
                reread(true);
                return result;
            }
        });
    }

    Moment moment() {
        Reading reading = last.stamps().equals(stamps()) ? last : reread(false);
        Terms own = settings.terms();
        Schedule schedule =
                reading.dated() ? reading.schedule() : reading.schedule().with(own.deadline(), own.zone());
        return new Moment(
                schedule,
                new Terms(schedule.deadline(), schedule.zone(), own.checks(), own.released()),
                clock.instant());
    }

    /** A damaged file must not stop a class, so the last good terms stay. The gradebook tells the teacher of it. */
    private synchronized Reading reread(boolean anyway) {
        List<String> stamps = stamps();
        if (anyway || !stamps.equals(last.stamps())) {
            try {
                last = read(stamps);
            } catch (InputException damage) {
                return last;
            }
        }
        return last;
    }

    private Reading read(List<String> stamps) {
        boolean dated = Schedule.isDatedIn(folder);
        return new Reading(stamps, Schedule.read(folder), dated);
    }

    private List<String> stamps() {
        return FileStamps.of(Schedule.files(folder));
    }
}
