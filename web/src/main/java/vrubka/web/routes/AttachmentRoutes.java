package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import vrubka.course.attaching.AttachmentAllowance;
import vrubka.course.attaching.OfferedFile;
import vrubka.course.io.InputFile;
import vrubka.course.store.Attachment;
import vrubka.solver.text.InputException;
import vrubka.web.pages.AttachmentViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.served.AttachedFiles;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;

/** A student's own attachments. A number in the path counts among that student's, so it can name nobody else's. */
record AttachmentRoutes(StudentGate gate, Semaphore senders) {
    private static final String PATH = "/attachments";

    /** A slow sender holds one of the server's 250 threads, and hand-ins must find one free. */
    private static final int MOST_SENDERS = 100;

    AttachmentRoutes(StudentGate gate) {
        this(gate, new Semaphore(MOST_SENDERS));
    }

    void addTo(RoutesConfig routes, String root) {
        String list = root + "/s/{token}" + PATH;
        routes.get(list, gate.admit((visit, variant) -> show(visit, variant, visit.done())));
        routes.post(list, gate.admit((visit, variant) -> change(visit, variant, "attached", this::attach)));
        routes.get(list + "/{number}", gate.admit(this::file));
        routes.get(list + "/{number}/remove", gate.admit(this::ask));
        routes.post(
                list + "/{number}/remove",
                gate.admit((visit, variant) -> change(visit, variant, "detached", this::remove)));
    }

    private void show(Visit visit, ServedVariant variant, Optional<Frame.Notice> notice) {
        visit.page("attachments", views(visit, variant).own(gate.frame(visit, variant, PATH, notice)));
    }

    /** Trouble with the folder is not caught here: its words are for the teacher. */
    private void change(Visit visit, ServedVariant variant, String done, BiConsumer<Visit, ServedVariant> job) {
        try {
            job.accept(visit, variant);
            visit.redirect(gate.home(visit, variant) + PATH + "?done=" + done);
        } catch (Refusal refusal) {
            Frame.Notice why = visit.refuse(refusal);
            show(
                    visit,
                    variant,
                    Optional.of(new Frame.Notice(visit.words().say("not-" + done) + " " + why.text(), true)));
        }
    }

    private void attach(Visit visit, ServedVariant variant) {
        AttachedFiles attached = visit.served().attachments();
        attached.requireOpen(variant);
        AttachmentAllowance room = attached.room(variant);
        // The length includes the form's own lines.
        if (visit.http().req().getContentLengthLong() > room.bytes() + InputFile.MEGABYTE) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, room.overflow());
        }
        if (!senders.tryAcquire()) {
            throw new Refusal(Refusal.Cause.TOO_FAST);
        }
        try {
            attached.attach(variant, offers(visit));
        } finally {
            senders.release();
        }
    }

    private static List<OfferedFile> offers(Visit visit) {
        var uploads = new Uploads(visit);
        uploads.read(AttachmentAllowance.MEGABYTES);
        if (uploads.files("file").isEmpty()) {
            throw new Refusal(Refusal.Cause.BAD_INPUT, PageWords.message("no-file"));
        }
        try {
            return uploads.files("file").stream()
                    .map(file -> OfferedFile.of(file.filename(), file::content))
                    .toList();
        } catch (InputException unfit) {
            throw new Refusal(Refusal.Cause.BAD_INPUT, unfit.reason());
        }
    }

    private void ask(Visit visit, ServedVariant variant) {
        Attachment attachment = standing(visit, variant);
        visit.page(
                "attachment-removal",
                new AttachmentViews.Removal(
                        gate.frame(visit, variant, PATH + "/" + attachment.number() + "/remove", Optional.empty()),
                        gate.home(visit, variant) + PATH,
                        views(visit, variant).item(attachment)));
    }

    private void remove(Visit visit, ServedVariant variant) {
        AttachedFiles attached = visit.served().attachments();
        attached.remove(variant, visit.numbered(attached.all(variant)));
    }

    private void file(Visit visit, ServedVariant variant) {
        AttachmentRecordRoutes.send(visit, variant, standing(visit, variant));
        // A number never names another file, and a phone must not fetch every photo again after each new one.
        visit.http().header("Cache-Control", "private, max-age=3600");
    }

    private static Attachment standing(Visit visit, ServedVariant variant) {
        return Optional.of(visit.numbered(visit.served().attachments().all(variant)))
                .filter(attachment -> attachment.standsFor(variant.assignee()))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    private static AttachmentViews views(Visit visit, ServedVariant variant) {
        return new AttachmentViews(visit.served(), visit.words(), variant);
    }
}
