package vrubka.web.served;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.course.attaching.Attaching;
import vrubka.course.attaching.AttachmentAllowance;
import vrubka.course.attaching.OfferedFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Attachment;
import vrubka.course.store.Attachments;
import vrubka.solver.text.Text;

/** Students' attachments, which can be changed for as long as their work is taken. */
public final class AttachedFiles {
    private final Attachments store;
    private final Attaching attaching;
    private final FolderWriter writer;
    private final HandIns handIns;
    private final Clock clock;

    AttachedFiles(AssignmentFolder folder, FolderWriter writer, HandIns handIns, Clock clock) {
        this.store = new Attachments(folder);
        this.attaching = new Attaching(folder, FolderWriter.PATIENCE);
        this.writer = writer;
        this.handIns = handIns;
        this.clock = clock;
    }

    /** With those that were removed, and those of earlier variants. */
    public List<Attachment> all(ServedVariant variant) {
        return store.read(variant.student());
    }

    /** Those of the student's present work. */
    public List<Attachment> standing(ServedVariant variant) {
        return all(variant).stream()
                .filter(attachment -> attachment.standsFor(variant.assignee()))
                .toList();
    }

    public Path file(ServedVariant variant, Attachment attachment) {
        return store.file(variant.student(), attachment);
    }

    public AttachmentAllowance room(ServedVariant variant) {
        return AttachmentAllowance.of(variant.assignee(), all(variant));
    }

    /** Refuses unless the student's work is still taken. */
    public void requireOpen(ServedVariant variant) {
        handIns.closed(variant).ifPresent(refusal -> {
            throw refusal;
        });
    }

    /**
     * Attaches all of these or none.
     *
     * @throws Refusal if they come too late or do not fit
     */
    public void attach(ServedVariant variant, List<OfferedFile> offers) {
        Instant arrived = clock.instant();
        requireOpen(variant);
        Optional<Text> objection = writer.run(() -> attaching.attach(variant.assignee(), offers, arrived));
        if (objection.isPresent()) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, objection.get());
        }
    }

    public void remove(ServedVariant variant, Attachment attachment) {
        Instant arrived = clock.instant();
        requireOpen(variant);
        writer.run(() -> {
            attaching.remove(variant.assignee(), attachment.number(), arrived);
            return attachment;
        });
    }
}
