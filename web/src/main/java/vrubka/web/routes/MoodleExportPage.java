package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import vrubka.course.deal.Plan;
import vrubka.course.gradebook.GradeAs;
import vrubka.course.io.InputFile;
import vrubka.course.io.SafeName;
import vrubka.course.moodle.ExportingGrades;
import vrubka.course.moodle.GradesFile;
import vrubka.course.table.TableFile;
import vrubka.solver.text.Words;
import vrubka.web.pages.Address;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.pages.WorkshopViews;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.ServedAssignment;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.JobResult;

/** An assignment's grades as a file that Moodle takes. */
final class MoodleExportPage extends FormPage {
    MoodleExportPage(Site site, TeacherGate gate) {
        super(site, gate, "export");
    }

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + path(), gate.view(this::open));
        routes.post(home + path(), gate.change(this::send));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        Plan plan = snapshot(visit).assignment().plan();
        String types = plan.types().stream()
                .map(type -> plan.own()
                        .find(type.name())
                        .map(file -> file.fileName())
                        .orElse(type.name()))
                .map(name -> "&type=" + Address.segment(name))
                .collect(Collectors.joining());
        return new WorkshopViews.Moodle(
                frame,
                csrf,
                RandomTokens.fresh(),
                form::text,
                gate.top() + "/bank?norms=" + Words.of(plan.method().norms()) + types);
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        Optional<GradeAs> asked = switch (form.text("grade")) {
            case "percent" -> Optional.of(GradeAs.PERCENT);
            case "mark" -> Optional.of(GradeAs.MARK);
            case "maximum" -> Optional.of(GradeAs.outOf(form.text("maximum")));
            default -> form.given("maximum").map(GradeAs::outOf);
        };
        Optional<InputFile> worksheet = new Uploads(visit)
                .files("worksheet").stream().findFirst().map(file -> Uploads.read(file, TableFile.MAX_BYTES));
        String name = SafeName.of(visit.words().say(worksheet.isPresent() ? "export.file.worksheet" : "export.file")
                + " - " + snapshot(visit).assignment().title() + ".csv");
        ServedAssignment served = visit.served();
        var exporting = new ExportingGrades(served.folder());
        return job -> {
            GradesFile grades = served.actions()
                    .run(() -> worksheet
                            .map(file -> exporting.worksheet(file, asked))
                            .orElseGet(() -> exporting.table(asked.orElse(GradeAs.PERCENT))));
            Path file = Files.writeString(job.folder().resolve(name), grades.csv());
            return JobResult.of(PageWords.message("export.done", grades.grades()))
                    .warning(grades.warnings())
                    .telling(
                            List.of(PageWords.message(worksheet.isPresent() ? "export.then.worksheet" : "export.then")))
                    .giving(List.of(file));
        };
    }
}
