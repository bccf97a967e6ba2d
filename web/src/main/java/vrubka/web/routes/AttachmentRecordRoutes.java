package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import vrubka.course.io.FileFaults;
import vrubka.course.store.Attachment;
import vrubka.course.store.AttachmentKind;
import vrubka.web.security.Headers;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;

/** Gives the teacher any file that a student ever attached. */
record AttachmentRecordRoutes(TeacherGate gate) {
    /** Whatever a browser makes of a student's file, it runs nothing and acts as nobody. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox";

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + "/students/{student}/attachments/{number}", gate.view((visit, session) -> {
            ServedVariant variant = visit.served()
                    .live()
                    .current()
                    .flatMap(snapshot -> snapshot.variant(visit.http().pathParam("student")))
                    .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
            send(visit, variant, visit.numbered(visit.served().attachments().all(variant)));
        }));
    }

    /** Streams the file, under a name of our own making. Only a picture is shown in the browser. */
    static void send(Visit visit, ServedVariant variant, Attachment attachment) {
        Path file = visit.served().attachments().file(variant, attachment);
        try {
            visit.http().result(Files.newInputStream(file));
        } catch (IOException e) {
            throw FileFaults.reading(language -> file.toString(), e);
        }
        AttachmentKind kind = attachment.kind();
        visit.http()
                .contentType(kind.mediaType())
                .header(Headers.POLICY, POLICY)
                .header(
                        "Content-Disposition",
                        (kind.isPicture() ? "inline" : "attachment") + "; filename=\"" + variant.id() + "-"
                                + attachment.number() + "." + kind.ending() + "\"");
    }
}
