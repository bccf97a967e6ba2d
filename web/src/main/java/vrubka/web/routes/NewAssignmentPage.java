package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.UploadedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.io.InputFile;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Roster;
import vrubka.course.settings.Settings;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseIssuing;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.PickingViews;
import vrubka.web.pages.TaskPicker;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.Sessions;
import vrubka.web.served.ServedAssignment;
import vrubka.web.workshop.FormFiles;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.JobResult;

/** Issues an assignment: one more in a course, or the lone one of an empty folder. */
final class NewAssignmentPage extends FormPage {
    NewAssignmentPage(Site site, TeacherGate gate) {
        super(site, gate, "create");
    }

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + path(), gate.viewFolder(this::open));
        routes.post(top + path(), gate.changeFolder(this::send));
    }

    @Override
    String path() {
        return "/new";
    }

    @Override
    Text title(Visit visit) {
        return site.folder().isEmpty() ? PageWords.message("start.page") : super.title(visit);
    }

    @Override
    void open(Visit visit, Sessions.Session session) {
        if (site.folder().lone().isPresent() && !site.folder().isEmpty()) {
            visit.redirect(gate.top());
        } else {
            super.open(visit, session);
        }
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        String once = JobRoutes.once(form);
        return new PickingViews.NewAssignment(
                frame,
                csrf,
                once,
                name -> form.given(name)
                        .orElse(
                                name.equals("language")
                                        ? site.folder()
                                                .language()
                                                .map(Language::code)
                                                .orElse("")
                                        : ""),
                TaskPicker.of(gate.top(), shelf(), form.all("type"), visit.language()),
                site.folder().lone().isPresent(),
                FormFiles.of(site.folder().root(), once).files().stream()
                        .findFirst()
                        .map(file -> String.valueOf(file.getFileName())));
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        return site.folder().lone().map(lone -> alone(visit, form, lone)).orElseGet(() -> inCourse(visit, form));
    }

    private Job.Work alone(Visit visit, TypedFields form, ServedAssignment lone) {
        Roster roster = roster(visit, FormFiles.of(site.folder().root(), JobRoutes.once(form)));
        Settings settings = new PickedTasks(form, shelf()).settings(visit.language());
        return job -> lone.actions().run(() -> {
            if (lone.folder().holdsAssignment()) {
                throw new InputException(PageWords.message("new.exists"));
            }
            Issuing.Result result = new Issuing(lone.folder(), job).issue(new Audience.Named(roster), settings);
            return issued(result, settings, gate.top()).telling(roster.listing());
        });
    }

    private Job.Work inCourse(Visit visit, TypedFields form) {
        Settings settings =
                new PickedTasks(form, shelf()).settings(site.folder().language().orElseGet(visit::language));
        var course = new CourseFolder(site.folder().root());
        return job -> {
            CourseIssuing.Issued issued =
                    new CourseIssuing(course, HandoutOptions.UNCHANGED, job, site.clock()).issueNew(settings);
            return issued(issued.result(), settings, site.address().teacherPath(Optional.of(issued.name())));
        };
    }

    private static JobResult issued(Issuing.Result result, Settings settings, String address) {
        var warnings = new ArrayList<Text>(
                result.warnings().stream().map(PickedTasks::reworded).toList());
        settings.own().files().forEach(file -> warnings.addAll(file.written().disagreements()));
        return JobResult.of(PageWords.message("new.done", result.assignment().title(), result.joined()))
                .warning(warnings)
                .then(new JobResult.Link(PageWords.message("new.open"), address));
    }

    /** The list that has just come, or else the one that came before the form was refused for something else. */
    private static Roster roster(Visit visit, FormFiles kept) {
        Optional<UploadedFile> sent =
                new Uploads(visit).files("roster").stream().findFirst();
        if (sent.isPresent()) {
            Roster roster = Roster.read(Visit.bytes(sent.get()), sent.get().filename());
            kept.keepOnly(Uploads.keep(sent.get(), kept.folder()));
            return roster;
        }
        List<Path> earlier = kept.files();
        if (earlier.isEmpty()) {
            throw new InputException(PageWords.message("new.no-list"));
        }
        return Roster.read(
                InputFile.of(earlier.get(0), Roster.MAX_BYTES).parse(bytes -> bytes),
                String.valueOf(earlier.get(0).getFileName()));
    }

    private ExerciseShelf shelf() {
        return new ExerciseShelf(site.folder().root());
    }
}
