package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import vrubka.course.roster.Roster;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Adopting;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseStudent;
import vrubka.course.term.Enrolling;
import vrubka.course.term.TermFiles;
import vrubka.course.term.TermGradebook;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.pages.CourseViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.ListNews;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;

/**
 * The teacher's pages about a course as a whole.
 *
 * @param news of the last class list, for the page that its upload redirects to
 */
record CourseRoutes(Site site, TeacherGate gate, AtomicReference<ListNews> news) {
    CourseRoutes(Site site, TeacherGate gate) {
        this(site, gate, new AtomicReference<>(ListNews.NONE));
    }

    void addTo(RoutesConfig routes, String top) {
        String course = top + "/course";
        routes.post(course + "/start", gate.changeFolder(this::start));
        routes.post(course + "/grow", gate.changeFolder(this::grow));
        routes.post(course + "/enrol", gate.changeFolder(this::enrol));
        download(routes, course, "gradebook.xlsx", TeacherRoutes.XLSX, TermFiles::xlsx);
        download(routes, course, "gradebook.csv", TeacherRoutes.CSV, TermFiles::csv);
        download(routes, course, "gradebook-moodle.csv", TeacherRoutes.CSV, TermFiles::moodleCsv);
    }

    Handler firstPage() {
        return gate.viewFolder((visit, session) -> show(visit, session, visit.done()));
    }

    void showStudent(Visit visit, Sessions.Session session) {
        CourseStudent student = student(visit);
        visit.page(
                "course-student",
                views(visit, session)
                        .student(
                                site.clock().instant(),
                                gate.frame(visit, student.student().label(), "/students/" + student.id(), visit.done()),
                                student));
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        Optional<ServedAssignment> lone = site.folder().lone();
        if (lone.isPresent()) {
            visit.enter(lone.get());
            new TeacherRoutes(site, gate).show(visit, session, notice);
            return;
        }
        visit.page(
                "course",
                views(visit, session)
                        .home(
                                gate.frame(visit, visit.course().current().title(), "", notice),
                                news.getAndSet(ListNews.NONE),
                                visit.classQuery()));
    }

    private void download(
            RoutesConfig routes,
            String under,
            String name,
            String type,
            BiFunction<TermGradebook, Language, byte[]> writer) {
        routes.get(
                under + "/" + name,
                gate.viewFolder((visit, session) -> visit.download(
                        name, type, writer.apply(visit.course().results().term(), visit.language()))));
    }

    /** The second press of a double click waits for the first, and finds its course. */
    private synchronized void start(Visit visit, Sessions.Session session) {
        if (site.folder().course().isPresent()) {
            visit.redirect(gate.top() + "?done=course-exists");
            return;
        }
        change(visit, session, "course", () -> {
            var form = new TeacherForms(visit);
            Roster roster = form.roster();
            String title = form.title();
            PageWords words = visit.words();
            site.folder().reopen(() -> {
                CourseFolder.Created created =
                        new CourseFolder(site.folder().root()).create(title, words.language(), roster);
                news.set(ListNews.of(created.warnings(), roster.listing(), words));
            });
        });
    }

    private synchronized void grow(Visit visit, Sessions.Session session) {
        if (site.folder().course().isPresent()) {
            visit.redirect(gate.top());
        } else if (gate.confirmed(visit, session, PageWords.message("grow.question"))) {
            change(visit, session, "grown", () -> {
                String title = new TeacherForms(visit).title();
                site.folder()
                        .reopen(() -> Adopting.inPlace(
                                new AssignmentFolder(site.folder().root()), title));
            });
        }
    }

    private void enrol(Visit visit, Sessions.Session session) {
        change(visit, session, "enrolled", () -> {
            var form = new TeacherForms(visit);
            Roster roster = form.roster();
            List<Text> warnings = new Enrolling(visit.course().folder(), site.clock(), total -> {})
                    .enrol(roster, form.whoIsWho())
                    .warnings();
            news.set(ListNews.of(warnings, roster.listing(), visit.words()));
        });
    }

    private void change(Visit visit, Sessions.Session session, String done, Runnable change) {
        visit.attempt(
                () -> {
                    change.run();
                    visit.redirect(gate.top() + "?done=" + done);
                },
                refusal -> show(visit, session, Optional.of(refusal)));
    }

    void renewLink(Visit visit, Sessions.Session session) {
        CourseStudent student = student(visit);
        if (gate.confirmed(
                visit,
                session,
                PageWords.message("record.renew-question", student.student().label()))) {
            visit.course().renewLinks(student);
            visit.redirect(gate.top() + "/students/" + student.id() + "?done=link");
        }
    }

    private static CourseStudent student(Visit visit) {
        return visit.course()
                .current()
                .student(visit.http().pathParam("student"))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    private CourseViews views(Visit visit, Sessions.Session session) {
        return new CourseViews(visit.course(), site.address(), visit.words(), session.csrf());
    }
}
