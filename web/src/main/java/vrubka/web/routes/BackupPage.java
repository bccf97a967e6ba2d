package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.UploadedFile;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import vrubka.course.io.SafeName;
import vrubka.solver.text.InputException;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.pages.WorkshopViews;
import vrubka.web.security.RandomTokens;
import vrubka.web.workshop.Backup;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.Restoring;

/** Downloads the whole folder as one zip, and restores it from one. */
final class BackupPage extends FormPage {
    /** Most of a large backup is students' photographs. */
    private static final int MEGABYTES = 20_000;

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT);

    BackupPage(Site site, TeacherGate gate) {
        super(site, gate, "backup");
    }

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + path(), gate.viewFolder(this::open));
        routes.post(top + path(), gate.viewFolder(Uploads.taking(MEGABYTES, this::send)));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        return new WorkshopViews.Upload(frame, csrf, RandomTokens.fresh(), form::text, gate.top(), MEGABYTES);
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        PageWords words = visit.words();
        if (form.given("restore").isEmpty()) {
            Instant now = site.clock().instant();
            String name = SafeName.of(
                    site.folder().root().toAbsolutePath().normalize().getFileName() + "-"
                            + STAMP.format(now.atZone(words.zone())) + ".zip");
            return job -> Backup.make(site.folder(), now, name, job);
        }
        UploadedFile sent = new Uploads(visit)
                .files("zip").stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException(PageWords.message("upload.none")));
        Path zip = Uploads.keep(sent, Uploads.shelter(visit));
        return job -> new Restoring(site.folder(), gate.top(), words::time).check(zip, job);
    }
}
