package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseSettings;
import vrubka.course.term.CreditRule;
import vrubka.web.pages.CourseViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;

/** A course's title, the weights of its assignments, and the rule of the credit. */
record WeightRoutes(Site site, TeacherGate gate) {
    private static final String PATH = "/course/weights";

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + PATH, gate.viewFolder((visit, session) -> show(visit, session, visit.done())));
        routes.post(
                top + PATH,
                gate.changeFolder((visit, session) -> change(visit, session, settings -> save(visit, settings))));
        routes.post(top + PATH + "/forget", gate.changeFolder(this::forget));
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        visit.page(
                "course-weights",
                new CourseViews(visit.course(), site.address(), visit.words(), session.csrf())
                        .weights(
                                gate.frame(visit, visit.words().say("menu.weights"), PATH, notice),
                                name -> Optional.ofNullable(visit.http().formParam(name))));
    }

    /** Every field is read before any is saved. An assignment issued since the page was opened keeps its weight. */
    private static void save(Visit visit, CourseSettings settings) {
        var weights = new HashMap<String, Double>();
        for (CourseAssignment listed : visit.course().current().assignments()) {
            Optional.ofNullable(visit.http().formParam("weight:" + listed.folder()))
                    .ifPresent(typed -> weights.put(listed.folder(), CourseSettings.weight(typed)));
        }
        var credit = new CreditRule(
                CourseSettings.least(visit.field("least-total")), CourseSettings.least(visit.field("least-each")));
        settings.retitle(new TeacherForms(visit).title());
        settings.weigh(weights);
        settings.credit(credit);
    }

    private void forget(Visit visit, Sessions.Session session) {
        if (gate.confirmed(visit, session, PageWords.message("weights.forget-question", visit.field("folder")))) {
            change(visit, session, settings -> settings.forget(visit.field("folder")));
        }
    }

    private void change(Visit visit, Sessions.Session session, Consumer<CourseSettings> change) {
        visit.attempt(
                () -> {
                    change.accept(new CourseSettings(visit.course().folder()));
                    visit.redirect(gate.top() + PATH + "?done=saved");
                },
                refusal -> show(visit, session, Optional.of(refusal)));
    }
}
