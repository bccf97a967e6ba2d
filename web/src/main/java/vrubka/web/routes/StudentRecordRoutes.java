package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.solver.calc.Worksheet;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StudentRecordViews;
import vrubka.web.pages.StudentViews;
import vrubka.web.security.Sessions;
import vrubka.web.served.Receipt;
import vrubka.web.served.Refusal;
import vrubka.web.served.SavedWork;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/** The teacher's pages about one student. */
record StudentRecordRoutes(Site site, TeacherGate gate) {
    void addTo(RoutesConfig routes, String home, CourseRoutes course) {
        String student = home + "/students/{student}";
        routes.get(
                student,
                gate.either(
                        gate.viewFolder(course::showStudent),
                        gate.view((visit, session) -> show(visit, session, visit.done()))));
        routes.post(student + "/override", gate.change(this::override));
        routes.post(student + "/override-part", gate.change(this::overridePart));
        routes.post(student + "/choose", gate.change(this::choose));
        routes.post(student + "/accept", gate.change(this::accept));
        routes.post(student + "/link", gate.either(gate.changeFolder(course::renewLink), gate.change(this::renewLink)));
        routes.get(student + "/feedback", gate.view(this::feedback));
        routes.get(student + "/solutions", gate.view(this::solutions));
        routes.get(student + "/hand-ins/{number}", gate.view(this::file));
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        ServedAssignment served = visit.served();
        ServedVariant variant = variant(visit);
        visit.page(
                "student",
                new StudentRecordViews(served, site.pages(), visit.words(), variant)
                        .page(
                                gate.frame(visit, variant.student(), path(variant), notice),
                                session.csrf(),
                                site.address().studentLink(site.folder().givenToken(served, variant))));
    }

    private void override(Visit visit, Sessions.Session session) {
        change(
                visit,
                session,
                "override",
                variant -> visit.served().actions().override(variant, new OverrideForms(visit).whole()));
    }

    private void overridePart(Visit visit, Sessions.Session session) {
        change(visit, session, "override", variant -> {
            List<Worksheet> sheets = visit.served().marking().solve(variant.tasks());
            visit.served().actions().override(variant, new OverrideForms(visit).part(sheets));
        });
    }

    private void choose(Visit visit, Sessions.Session session) {
        if (visit.field("hand-in").equals("none")
                && !gate.confirmedIfAsked(
                        visit,
                        session,
                        PageWords.message(
                                "record.none-question", variant(visit).student().label()))) {
            return;
        }
        change(visit, session, "choice", variant -> {
            switch (visit.field("hand-in")) {
                case "newest" -> visit.served().actions().clearChoice(variant);
                case "none" -> visit.served().actions().choose(variant, List.of());
                default -> visit.served().actions().choose(variant, List.of(visit.number("hand-in")));
            }
        });
    }

    private void accept(Visit visit, Sessions.Session session) {
        SavedWork saved = visit.served().savedWork();
        change(visit, session, "accepted", variant -> {
            if (visit.field("draft").isEmpty()) {
                saved.acceptCheck(variant, visit.number("check"));
            } else {
                saved.acceptDraft(variant, visit.field("draft"));
            }
        });
    }

    void change(Visit visit, Sessions.Session session, String done, Consumer<ServedVariant> change) {
        ServedVariant variant = variant(visit);
        visit.attempt(
                () -> {
                    String round = visit.http().queryParam("round");
                    if (round != null
                            && !round.equals(Integer.toString(variant.assignee().round()))) {
                        throw new Refusal(Refusal.Cause.VARIANT_REPLACED, PageWords.message("change.stale"));
                    }
                    change.accept(variant);
                    visit.redirect(gate.home(visit) + path(variant) + "?done=" + done);
                },
                refusal -> show(visit, session, Optional.of(refusal)));
    }

    private void renewLink(Visit visit, Sessions.Session session) {
        ServedVariant variant = variant(visit);
        if (gate.confirmedIfAsked(
                visit,
                session,
                PageWords.message("record.renew-question", variant.student().label()))) {
            site.folder().renewLinks(visit.served(), variant);
            visit.redirect(gate.home(visit) + path(variant) + "?done=link");
        }
    }

    private void feedback(Visit visit, Sessions.Session session) {
        visit.document(visit.served().actions().feedback(variant(visit), visit.language()));
    }

    private void solutions(Visit visit, Sessions.Session session) {
        ServedVariant variant = variant(visit);
        Frame frame = gate.frame(visit, variant.student(), path(variant) + "/solutions", Optional.empty());
        visit.page(
                "solutions", new StudentViews(visit.served(), site.pages(), visit.words(), variant).solutions(frame));
    }

    private void file(Visit visit, Sessions.Session session) {
        ServedVariant variant = variant(visit);
        Receipt receipt = visit.numbered(visit.served().handIns().receipts(variant.student()));
        visit.download(
                variant.id() + "-" + receipt.number() + ".json",
                "application/json",
                receipt.work().bytes());
    }

    private static String path(ServedVariant variant) {
        return "/students/" + variant.id();
    }

    private ServedVariant variant(Visit visit) {
        return visit.served()
                .live()
                .current()
                .flatMap(snapshot -> snapshot.variant(visit.http().pathParam("student")))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
