package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.UploadedFile;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.inbox.Inbox;
import vrubka.solver.text.InputException;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.pages.WorkshopViews;
import vrubka.web.security.RandomTokens;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.UploadedWork;

/** Takes what {@code grade} takes: a Moodle zip, students' files and the table of work on paper. */
final class UploadPage extends FormPage {
    /** As much as a zip may be. */
    private static final int MEGABYTES = 512;

    UploadPage(Site site, TeacherGate gate) {
        super(site, gate, "upload");
    }

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + path(), gate.view(this::open));
        routes.post(home + path(), gate.view(Uploads.taking(MEGABYTES, this::send)));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        snapshot(visit);
        return new WorkshopViews.Upload(frame, csrf, RandomTokens.fresh(), form::text, gate.home(visit), MEGABYTES);
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        List<UploadedFile> sent = new Uploads(visit).files("files");
        if (sent.isEmpty()) {
            throw new InputException(PageWords.message("upload.none"));
        }
        Optional<Instant> handedIn = form.given("handed-in").map(typed -> time(typed, visit));
        // The page's script tells the files' own dates, which the command would go by.
        List<String> dates = List.of(form.text("dates").split(" ", -1));
        Path folder = Uploads.shelter(visit);
        var files = new ArrayList<Path>();
        for (int i = 0; i < sent.size(); i++) {
            Path file = Uploads.keep(sent.get(i), Inbox.forUpload(folder, i));
            Optional<Instant> own = Optional.of(dates.size() == sent.size() ? dates.get(i) : "")
                    .filter(millis -> millis.matches("\\d{1,15}"))
                    .map(millis -> Instant.ofEpochMilli(Long.parseLong(millis)));
            Instant now = site.clock().instant();
            file.toFile()
                    .setLastModified(handedIn.or(() -> own)
                            .filter(now::isAfter)
                            .orElse(now)
                            .toEpochMilli());
            files.add(file);
        }
        return new UploadedWork(visit.served(), folder, files, site.clock());
    }

    private Instant time(String typed, Visit visit) {
        try {
            Instant time =
                    LocalDateTime.parse(typed).atZone(visit.words().zone()).toInstant();
            if (time.isAfter(Instant.EPOCH) && !time.isAfter(site.clock().instant())) {
                return time;
            }
        } catch (DateTimeException malformed) {
            // Refused below.
        }
        throw new InputException(PageWords.message("upload.bad-time"));
    }
}
