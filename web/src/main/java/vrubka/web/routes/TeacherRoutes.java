package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.issuing.Audience;
import vrubka.course.roster.Roster;
import vrubka.course.settings.Settings;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.ListNews;
import vrubka.web.pages.TeacherViews;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.Snapshot;

/**
 * The teacher's pages about the whole class, and the form that creates the assignment.
 *
 * @param lastRead whom the last class list held, for the page that its upload redirects to
 */
record TeacherRoutes(Site site, TeacherGate gate, AtomicReference<List<Text>> lastRead) {
    static final String CSV = "text/csv; charset=utf-8";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    TeacherRoutes(Site site, TeacherGate gate) {
        this(site, gate, new AtomicReference<>(List.of()));
    }

    /** The course's page stands where that of a lone assignment would. */
    void addTo(RoutesConfig routes, String home, CourseRoutes course) {
        routes.get(
                home,
                gate.either(course.firstPage(), gate.view((visit, session) -> show(visit, session, visit.done()))));
        routes.post(home + "/create", gate.change(this::create));
        routes.post(home + "/enrol", gate.change(this::enrol));
        routes.get(
                home + "/report",
                gate.view((visit, session) ->
                        visit.document(visit.served().actions().report(visit.language()))));
        download(routes, home, "gradebook.xlsx", XLSX, GradebookFiles::xlsx);
        download(routes, home, "gradebook.csv", CSV, GradebookFiles::csv);
        download(routes, home, "gradebook-moodle.csv", CSV, GradebookFiles::moodleCsv);
    }

    private void download(
            RoutesConfig routes,
            String home,
            String name,
            String type,
            BiFunction<Gradebook, Language, byte[]> writer) {
        routes.get(
                home + "/" + name,
                gate.view((visit, session) -> visit.download(
                        name,
                        type,
                        writer.apply(visit.served().actions().gradebook(snapshot(visit)), visit.language()))));
    }

    void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        show(visit, session, notice, List.of());
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice, List<Text> warnings) {
        Optional<Snapshot> snapshot = visit.served().live().current();
        if (snapshot.isEmpty()) {
            new NewAssignmentPage(site, gate)
                    .show(visit, session, new TypedFields(visit.http().formParamMap()), notice);
            return;
        }
        Frame frame = gate.frame(visit, snapshot.get().assignment().title(), "", notice);
        visit.page(
                "class",
                new TeacherViews(visit.served(), visit.words(), session.csrf())
                        .overview(
                                frame,
                                snapshot.get(),
                                site.address(),
                                ListNews.of(warnings, lastRead.getAndSet(List.of()), visit.words()),
                                visit.classQuery()));
    }

    private void create(Visit visit, Sessions.Session session) {
        issue(visit, session, "created", TeacherForms::settings);
    }

    private void enrol(Visit visit, Sessions.Session session) {
        issue(visit, session, "enrolled", form -> Settings.NONE);
    }

    /** Warnings about the roster would not outlive a redirect. Posting the form again does no harm. */
    private void issue(Visit visit, Sessions.Session session, String done, Function<TeacherForms, Settings> settings) {
        visit.attempt(
                () -> {
                    var form = new TeacherForms(visit);
                    Roster roster = form.roster();
                    List<Text> warnings = visit.served()
                            .actions()
                            .issue(new Audience.Named(roster, form.whoIsWho()), settings.apply(form));
                    lastRead.set(roster.listing());
                    if (warnings.isEmpty()) {
                        visit.redirect(gate.home(visit) + "?done=" + done);
                    } else {
                        show(visit, session, Optional.of(visit.done(done)), warnings);
                    }
                },
                refusal -> show(visit, session, Optional.of(refusal)));
    }

    private Snapshot snapshot(Visit visit) {
        return visit.served().live().current().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
