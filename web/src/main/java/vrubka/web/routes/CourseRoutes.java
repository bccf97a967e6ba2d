package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.util.Optional;
import vrubka.course.roster.Roster;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Language;
import vrubka.web.pages.CourseViews;
import vrubka.web.pages.Frame;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedCourse;

/** The teacher's pages about a course as a whole. */
record CourseRoutes(Site site, TeacherGate gate) {
    void addTo(RoutesConfig routes, String top) {
        routes.post(top + "/course/start", gate.changeFolder(this::start));
    }

    Handler firstPage() {
        return gate.viewFolder((visit, session) -> show(visit, session, visit.done()));
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        ServedCourse course = course();
        visit.page(
                "course",
                new CourseViews(course, site.address(), visit.words(), session.csrf())
                        .home(gate.frame(visit, course.current().title(), "", notice)));
    }

    private void start(Visit visit, Sessions.Session session) {
        Roster roster = new TeacherForms(visit).roster();
        Language language = visit.language();
        site.folder()
                .reopen(() -> new CourseFolder(site.folder().root()).create(visit.field("title"), language, roster));
        visit.redirect(gate.top() + "?done=course");
    }

    private ServedCourse course() {
        return site.folder().course().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
