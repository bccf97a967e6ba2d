package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.SubmissionReader;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StandingViews;
import vrubka.web.pages.WorkPlace;
import vrubka.web.pages.WorkViews;
import vrubka.web.served.Checks;
import vrubka.web.served.Draft;
import vrubka.web.served.Receipt;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/** The student's overview and the pages of the tasks: their forms, and the ways of handing in from them. */
record WorkRoutes(Site site, StudentGate gate) {
    private static final WorkPlace OVERVIEW = new WorkPlace.Overview();
    private static final WorkPlace ALL = new WorkPlace.AllTasks();

    void addTo(RoutesConfig routes, String root) {
        String home = root + "/s/{token}";
        routes.get(home, gate.admit((visit, variant) -> show(visit, variant, OVERVIEW, visit.done())));
        routes.post(home, gate.admit((visit, variant) -> submit(visit, variant, OVERVIEW)));
        routes.get(home + "/tasks", gate.admit((visit, variant) -> show(visit, variant, ALL, visit.done())));
        routes.post(home + "/tasks", gate.admit((visit, variant) -> submit(visit, variant, ALL)));
        routes.get(
                home + "/tasks/{number}",
                gate.admit((visit, variant) -> show(visit, variant, task(visit, variant), visit.done())));
        routes.post(
                home + "/tasks/{number}", gate.admit((visit, variant) -> submit(visit, variant, task(visit, variant))));
        routes.get(home + "/hand-in", gate.admit(this::ask));
        routes.post(home + "/upload", gate.admit(this::upload));
    }

    /** Whether a student with no scripts has asked for the full keyboard. */
    static boolean wantsLetters(Visit visit) {
        return visit.http().queryParam("letters") != null;
    }

    private static WorkPlace task(Visit visit, ServedVariant variant) {
        return new WorkPlace.OneTask(visit.numbered(ALL.numbers(variant.tasks().size())));
    }

    private void show(Visit visit, ServedVariant variant, WorkPlace place, Optional<Frame.Notice> notice) {
        ServedAssignment served = visit.served();
        show(
                visit,
                variant,
                place,
                notice,
                served.drafting().of(variant),
                served.checks().lastMark(variant));
    }

    private void show(
            Visit visit,
            ServedVariant variant,
            WorkPlace place,
            Optional<Frame.Notice> notice,
            Draft draft,
            Optional<WorkMark> checked) {
        var views = new WorkViews(visit.served(), site.pages(), visit.words(), variant, gate.home(visit, variant));
        // A tab of an earlier release has every form at the overview's address, and asks for their updates there.
        boolean withForms = visit.wantsUpdates() || !place.equals(OVERVIEW);
        WorkViews.Filling filling =
                views.filling(gate.frame(visit, variant, place.path(), notice), place, draft, checked, withForms);
        if (visit.wantsUpdates()) {
            visit.page("work-updates", filling);
        } else if (withForms) {
            visit.page("work", views.forms(filling, wantsLetters(visit)));
        } else {
            visit.page("work-overview", views.overview(filling));
        }
    }

    /** The draft is saved first, so that a refusal loses nothing that was typed. */
    private void submit(Visit visit, ServedVariant variant, WorkPlace addressed) {
        visit.readForm(SubmissionReader.MAX_BYTES);
        var posted = new PostedWork(visit, variant);
        String action = posted.action();
        Draft draft = posted.save();
        // Whoever sends answers to the overview's address is shown what became of them.
        WorkPlace place = addressed.equals(OVERVIEW) && !posted.typed().isEmpty() ? ALL : addressed;
        visit.attempt(
                () -> {
                    if (posted.isForReplacedTask()) {
                        throw new Refusal(Refusal.Cause.DRAFT_CHANGED, PageWords.message("work.replaced"));
                    }
                    if (action.equals("hand-in")) {
                        handIn(
                                visit,
                                variant,
                                draft,
                                !posted.isOldPage() && visit.field("sure").isEmpty());
                    } else {
                        saveOrCheck(posted, place, draft);
                    }
                },
                refusal -> show(visit, variant, place, Optional.of(refusal)));
    }

    private void saveOrCheck(PostedWork posted, WorkPlace place, Draft draft) {
        Visit visit = posted.visit();
        ServedVariant variant = posted.variant();
        String action = posted.action();
        Optional<WorkMark> checked =
                action.equals("check") ? Optional.of(check(visit, variant, place, draft)) : Optional.empty();
        if (visit.wantsUpdates()) {
            Frame.Notice done = visit.done(action);
            show(
                    visit,
                    variant,
                    place,
                    Optional.of(posted.isOldPage() ? outdated(visit, done) : done),
                    draft,
                    checked.or(() -> visit.served().checks().lastMark(variant)));
        } else {
            visit.redirect(gate.home(visit, variant)
                    + posted.destination()
                            .orElse(place.path() + "?done=" + action + (wantsLetters(visit) ? "&letters" : "")));
        }
    }

    private static WorkMark check(Visit visit, ServedVariant variant, WorkPlace place, Draft draft) {
        Checks checks = visit.served().checks();
        byte[] answers = draft.form().bytes(variant.student());
        return place instanceof WorkPlace.OneTask one
                ? checks.check(variant, answers, variant.tasks().get(one.number() - 1))
                        .mark()
                : checks.check(variant, answers).mark();
    }

    /** Such a page cannot show what counts, or what was typed elsewhere. */
    private static Frame.Notice outdated(Visit visit, Frame.Notice done) {
        return new Frame.Notice(done.text() + " " + visit.words().say("page-outdated"), true);
    }

    private void handIn(Visit visit, ServedVariant variant, Draft draft, boolean mayAsk) {
        ServedAssignment served = visit.served();
        boolean takeable = served.handIns().closed(variant).isEmpty()
                && !draft.form().byName().isEmpty();
        if (mayAsk
                && takeable
                && (!draft.displaced().byName().isEmpty()
                        || served.compare(variant, draft.form()).hasGaps())) {
            visit.redirect(gate.home(visit, variant) + "/hand-in");
            return;
        }
        CompletableFuture<Receipt> stored =
                served.handIns().take(variant, draft.form().bytes(variant.student()));
        giveReceipt(visit, variant, stored.thenApply(receipt -> {
            served.drafting().forgetDisplaced(variant);
            return receipt;
        }));
    }

    private void ask(Visit visit, ServedVariant variant) {
        StandingViews.Question question = new StandingViews(visit.served(), visit.words(), variant)
                .question(
                        gate.frame(visit, variant, "/hand-in", Optional.empty()),
                        gate.home(visit, variant),
                        visit.served().drafting().of(variant));
        if (question.tasks().isEmpty()
                || visit.served().handIns().closed(variant).isPresent()) {
            visit.redirect(gate.home(visit, variant));
        } else {
            visit.page("gaps", question);
        }
    }

    private void upload(Visit visit, ServedVariant variant) {
        visit.attempt(
                () -> {
                    visit.readForm(SubmissionReader.MAX_BYTES);
                    giveReceipt(
                            visit, variant, visit.served().handIns().take(variant, Visit.bytes(visit.file("file"))));
                },
                refusal -> show(visit, variant, OVERVIEW, Optional.of(refusal)));
    }

    private void giveReceipt(Visit visit, ServedVariant variant, CompletableFuture<Receipt> stored) {
        visit.http()
                .future(() -> stored.thenAccept(
                        receipt -> visit.redirect(gate.home(visit, variant) + "/receipts/" + receipt.number())));
    }
}
