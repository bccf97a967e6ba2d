package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.OwnTerms;
import vrubka.solver.text.Text;
import vrubka.web.database.Terms;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TermsViews;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.Snapshot;
import vrubka.web.served.TermsHolder;

/** The teacher's page of an assignment's terms, and the exceptions from them. */
record TermsRoutes(TeacherGate gate) {
    private static final String PATH = "/terms";

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + PATH, gate.view((visit, session) -> show(visit, session, visit.done(), Optional.empty())));
        routes.post(home + PATH, gate.change(this::setClass));
        routes.post(home + PATH + "/own", gate.change(this::setOwn));
    }

    private void show(
            Visit visit,
            Sessions.Session session,
            Optional<Frame.Notice> notice,
            Optional<TermsViews.ClassForm> typed) {
        String title = snapshot(visit).assignment().title();
        visit.page("terms", views(visit).page(gate.frame(visit, title, PATH, notice), session.csrf(), typed));
    }

    /** A program sends no version, and is led back to the class as it always was. */
    private void setClass(Visit visit, Sessions.Session session) {
        ServedAssignment served = visit.served();
        var form = new TermsForms(visit);
        boolean fromPage = !visit.field("version").isEmpty();
        Runnable guard = guard(visit, () -> views(visit).version());
        visit.attempt(
                () -> {
                    guard.run();
                    Terms terms = form.ofClass();
                    UnaryOperator<AssignmentTerms> limits =
                            form.limits(served.terms().schedule().terms());
                    if (terms.released()
                            && !served.terms().ofClass().released()
                            && !gate.confirmedIfAsked(visit, session, question(visit, terms))) {
                        return;
                    }
                    served.termsChanges().setClass(terms, limits, form.draftsCount(), guard);
                    visit.redirect(gate.home(visit) + (fromPage ? PATH : "") + "?done=terms");
                },
                refusal -> show(
                        visit,
                        session,
                        Optional.of(refusal),
                        Optional.of(form.asTyped())
                                .filter(any -> visit.field("version")
                                        .equals(views(visit).version()))));
    }

    private void setOwn(Visit visit, Sessions.Session session) {
        ServedAssignment served = visit.served();
        Snapshot snapshot = snapshot(visit);
        Supplier<AssignmentTerms> current = () -> served.terms().schedule().terms();
        visit.attempt(
                () -> {
                    TermsHolder whose = TermsHolder.all(snapshot, current.get()).stream()
                            .filter(each -> each.key().equals(visit.field("who")))
                            .findFirst()
                            .orElseThrow(() -> new Refusal(Refusal.Cause.BAD_INPUT, PageWords.message("unusable.who")));
                    Runnable guard = guard(visit, () -> views(visit).version(whose.in(current.get())));
                    guard.run();
                    Terms ofClass = served.terms().ofClass();
                    OwnTerms own = new TermsForms(visit).own(ofClass.zone());
                    List<Student> shown = served.termsChanges().shownBy(ofClass, whose.set(own, current.get()));
                    if (!shown.isEmpty() && !gate.confirmed(visit, session, question(shown))) {
                        return;
                    }
                    served.termsChanges().setExceptions(terms -> whose.set(own, terms), guard);
                    String back = whose instanceof TermsHolder.OneStudent student
                                    && !visit.field("back").isEmpty()
                            ? "/students/" + student.id()
                            : PATH;
                    visit.redirect(gate.home(visit) + back + "?done=terms");
                },
                refusal -> show(visit, session, Optional.of(refusal), Optional.empty()));
    }

    /** Refuses a form that was made from terms which have changed since. */
    private static Runnable guard(Visit visit, Supplier<String> version) {
        return () -> {
            if (!visit.field("version").isEmpty() && !visit.field("version").equals(version.get())) {
                throw new Refusal(Refusal.Cause.TERMS_CHANGED, PageWords.message("terms.changed"));
            }
        };
    }

    private static Text question(Visit visit, Terms terms) {
        ServedAssignment served = visit.served();
        AssignmentTerms exceptions = served.terms().schedule().terms();
        int shown = served.termsChanges().shownBy(terms, exceptions).size();
        long kept = served.live().current().stream()
                        .flatMap(snapshot -> snapshot.students().stream()
                                .flatMap(student -> snapshot.variant(student.id()).stream()))
                        .filter(variant -> !served.terms().of(variant).released())
                        .count()
                - shown;
        return kept == 0
                ? PageWords.message("terms.ask", shown)
                : PageWords.message("terms.ask-but", PageWords.message("terms.ask", shown), kept);
    }

    private static Text question(List<Student> shown) {
        return shown.size() == 1
                ? PageWords.message("own.ask", shown.get(0).label())
                : PageWords.message("terms.ask", shown.size());
    }

    private static TermsViews views(Visit visit) {
        return new TermsViews(visit.served(), visit.words(), snapshot(visit));
    }

    private static Snapshot snapshot(Visit visit) {
        return visit.served().live().current().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
