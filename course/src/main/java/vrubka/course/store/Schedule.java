package vrubka.course.store;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.io.Json;

/**
 * The times that the web app keeps in the folder, so that files given to {@code grade} are held against them too.
 *
 * @param zone in which the gradebook tells times: the deadline's, or else the computer's
 * @param disclosures as {@link Disclosures} has them
 */
public record Schedule(Optional<Instant> deadline, ZoneId zone, Map<String, Instant> disclosures) {
    private static final String FILE = "deadline.json";

    record Stored(int format, @Nullable String deadline, String zone) {}

    public static Schedule read(AssignmentFolder folder) {
        Map<String, Instant> disclosures = new Disclosures(folder).read();
        if (!folder.has(FILE)) {
            return new Schedule(Optional.empty(), ZoneId.systemDefault(), disclosures);
        }
        return StoredJson.read(
                folder.root().resolve(FILE),
                Stored.class,
                stored -> new Schedule(
                        Optional.ofNullable(stored.deadline()).map(Instant::parse),
                        ZoneId.of(stored.zone()),
                        disclosures));
    }

    public static void writeDeadline(Optional<Instant> deadline, ZoneId zone, Transaction transaction) {
        var stored = new Stored(Json.FORMAT, deadline.map(Instant::toString).orElse(null), zone.getId());
        transaction.write(FILE, StoredJson.write(stored));
    }

    /** Its own remarks and, for a student's file, those that its date earns. The web app remarks on its own. */
    public List<Remark> remarksOn(Received stored) {
        HandIn handIn = stored.handIn();
        if (!handIn.isFromWeb() && !handIn.remarks().contains(Remark.ON_PAPER)) {
            if (stored.made().isAfter(disclosures.getOrDefault(handIn.student().id(), Instant.MAX))) {
                handIn = handIn.with(Remark.AFTER_SOLUTION);
            }
            if (stored.made().isAfter(deadline.orElse(Instant.MAX))) {
                handIn = handIn.with(Remark.LATE);
            }
        }
        return handIn.remarks();
    }
}
