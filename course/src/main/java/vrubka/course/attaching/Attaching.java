package vrubka.course.attaching;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Attachment;
import vrubka.course.store.Attachments;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * Adds to and removes from a student's attachments. Each change is on the disk when it returns.
 *
 * @param patience how long to wait while a command holds the folder
 */
public record Attaching(AssignmentFolder folder, Duration patience) {
    /**
     * Attaches all of these or none. One that is attached already, as after a double tap, is passed over.
     *
     * @return why they do not fit, if they do not
     * @throws InputException if the folder cannot be read or written
     */
    public Optional<Text> attach(Assignee assignee, List<OfferedFile> offers, Instant received) {
        var store = new Attachments(folder);
        try (Transaction transaction = folder.begin(patience)) {
            var all = new ArrayList<>(store.read(assignee.student()));
            for (OfferedFile offer : offers) {
                if (all.stream()
                        .anyMatch(one -> one.standsFor(assignee) && one.sha256().equals(offer.sha256()))) {
                    continue;
                }
                Optional<Text> objection = AttachmentAllowance.of(assignee, all).objection(1, offer.bytes());
                if (objection.isPresent()) {
                    return objection;
                }
                var attachment = new Attachment(
                        all.size() + 1,
                        offer.name(),
                        offer.kind(),
                        offer.bytes(),
                        offer.sha256(),
                        Attachment.tasksOf(assignee),
                        received,
                        Optional.empty());
                store.add(assignee.student(), attachment, offer::copyTo, transaction);
                all.add(attachment);
            }
            store.write(assignee.student(), all, transaction);
            transaction.commitDurably();
            return Optional.empty();
        }
    }

    /**
     * Takes the attachment with this number out of the student's work. Its file stays on record.
     *
     * @throws InputException if the folder cannot be read or written
     */
    public void remove(Assignee assignee, int number, Instant time) {
        var store = new Attachments(folder);
        try (Transaction transaction = folder.begin(patience)) {
            store.write(
                    assignee.student(),
                    store.read(assignee.student()).stream()
                            .map(one -> one.number() == number && one.standsFor(assignee) ? one.removedAt(time) : one)
                            .toList(),
                    transaction);
            transaction.commitDurably();
        }
    }
}
