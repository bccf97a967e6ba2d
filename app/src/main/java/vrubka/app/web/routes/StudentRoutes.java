package vrubka.app.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import vrubka.app.web.classroom.Classroom;
import vrubka.app.web.classroom.Form;
import vrubka.app.web.classroom.Receipt;
import vrubka.app.web.classroom.Refusal;
import vrubka.app.web.classroom.Seat;
import vrubka.app.web.pages.Frame;
import vrubka.app.web.pages.StudentViews;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.SubmissionReader;

/** The student's own page, its receipts and, once released, its solutions. */
record StudentRoutes(Site site, StudentGate gate) {
    void addTo(RoutesConfig routes, String root) {
        String home = root + "/s/{token}";
        routes.get(home, gate.admit((visit, seat) -> show(visit, seat, visit.done())));
        routes.post(home, gate.admit(this::submit));
        routes.post(home + "/upload", gate.admit(this::upload));
        routes.get(home + "/receipts/{number}", gate.admit(this::receipt));
        routes.get(home + "/solutions", gate.admit(this::solutions));
        routes.get(home + "/feedback", gate.admit(this::feedback));
    }

    private void show(Visit visit, Seat seat, Optional<Frame.Notice> notice) {
        Classroom classroom = site.classroom();
        show(visit, seat, notice, classroom.draft(seat), classroom.checks().lastMark(seat));
    }

    private void show(Visit visit, Seat seat, Optional<Frame.Notice> notice, Form form, Optional<WorkMark> checked) {
        StudentViews views = views(visit, seat);
        StudentViews.Filling filling = views.filling(gate.frame(visit, seat, "", notice), form, checked);
        if (visit.wantsUpdates()) {
            visit.page("work-updates", filling);
        } else {
            visit.page("work", views.work(filling));
        }
    }

    /** The draft is saved first, so that a refusal loses nothing that was typed. */
    private void submit(Visit visit, Seat seat) {
        Classroom classroom = site.classroom();
        visit.readForm(SubmissionReader.MAX_BYTES);
        String action = visit.field("action");
        // Without this, a request that is not our form at all would empty the draft.
        if (!Set.of("save", "check", "hand-in").contains(action)) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        Form form = Form.posted(classroom.marking().solve(seat.tasks()), visit::field);
        byte[] answers = classroom.saveDraft(seat, form);
        visit.attempt(
                () -> {
                    if (action.equals("hand-in")) {
                        handIn(visit, seat, answers);
                        return;
                    }
                    Optional<WorkMark> checked = action.equals("check")
                            ? Optional.of(
                                    classroom.checks().check(seat, answers).mark())
                            : classroom.checks().lastMark(seat);
                    if (visit.wantsUpdates()) {
                        show(visit, seat, Optional.of(visit.done(action)), form, checked);
                    } else {
                        visit.redirect(gate.home(seat) + "?done=" + action);
                    }
                },
                refusal -> show(visit, seat, Optional.of(refusal)));
    }

    private void upload(Visit visit, Seat seat) {
        visit.attempt(
                () -> {
                    visit.readForm(SubmissionReader.MAX_BYTES);
                    handIn(visit, seat, Visit.bytes(visit.file("file")));
                },
                refusal -> show(visit, seat, Optional.of(refusal)));
    }

    private void handIn(Visit visit, Seat seat, byte[] answers) {
        CompletableFuture<Receipt> stored = site.classroom().handIns().take(seat, answers);
        visit.http()
                .future(() -> stored.thenAccept(
                        receipt -> visit.redirect(gate.home(seat) + "/receipts/" + receipt.number())));
    }

    private void receipt(Visit visit, Seat seat) {
        Receipt receipt = visit.numbered(site.classroom().handIns().receipts(seat.student()));
        Frame frame = gate.frame(visit, seat, "/receipts/" + receipt.number(), Optional.empty());
        visit.page("receipt", views(visit, seat).proof(frame, receipt));
    }

    private void solutions(Visit visit, Seat seat) {
        requireReleased();
        visit.page("solutions", views(visit, seat).solutions(gate.frame(visit, seat, "/solutions", Optional.empty())));
    }

    private void feedback(Visit visit, Seat seat) {
        requireReleased();
        visit.document(site.classroom().office().feedback(seat, visit.language()));
    }

    private void requireReleased() {
        if (!site.classroom().settings().terms().released()) {
            throw new Refusal(Refusal.Cause.NOT_RELEASED);
        }
    }

    private StudentViews views(Visit visit, Seat seat) {
        return new StudentViews(site.classroom(), site.pages(), visit.words(), seat);
    }
}
