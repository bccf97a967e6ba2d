package vrubka.web.routes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.config.RoutesConfig;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.web.pages.Frame;
import vrubka.web.pages.StandingViews;
import vrubka.web.pages.StudentViews;
import vrubka.web.served.Draft;
import vrubka.web.served.Edit;
import vrubka.web.served.Receipt;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.TypedAnswers;

/** The student's own page: its form, and the ways of handing in from it. */
record WorkRoutes(Site site, StudentGate gate) {
    private static final ObjectMapper JSON = new ObjectMapper();

    void addTo(RoutesConfig routes, String root) {
        String home = root + "/s/{token}";
        routes.get(home, gate.admit((visit, variant) -> show(visit, variant, visit.done())));
        routes.post(home, gate.admit(this::submit));
        routes.get(home + "/hand-in", gate.admit(this::ask));
        routes.post(home + "/upload", gate.admit(this::upload));
    }

    private void show(Visit visit, ServedVariant variant, Optional<Frame.Notice> notice) {
        ServedAssignment served = visit.served();
        show(
                visit,
                variant,
                notice,
                served.drafting().of(variant),
                served.checks().lastMark(variant));
    }

    private void show(
            Visit visit,
            ServedVariant variant,
            Optional<Frame.Notice> notice,
            Draft draft,
            Optional<WorkMark> checked) {
        var views = new StudentViews(visit.served(), site.pages(), visit.words(), variant);
        StudentViews.Filling filling = views.filling(gate.frame(visit, variant, "", notice), draft, checked);
        if (visit.wantsUpdates()) {
            visit.page("work-updates", filling);
        } else {
            visit.page("work", views.work(filling));
        }
    }

    /** The draft is saved first, so that a refusal loses nothing that was typed. */
    private void submit(Visit visit, ServedVariant variant) {
        ServedAssignment served = visit.served();
        visit.readForm(SubmissionReader.MAX_BYTES);
        String action = visit.field("action");
        if (!Set.of("save", "check", "hand-in").contains(action)) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        boolean oldPage = visit.field("base").isEmpty();
        Draft draft = oldPage
                ? served.drafting().saveOldPage(variant, typed(visit, variant), action.equals("save"))
                : served.drafting().save(variant, edit(visit, variant));
        byte[] answers = draft.form().bytes(variant.student());
        visit.attempt(
                () -> {
                    if (action.equals("hand-in")) {
                        handIn(
                                visit,
                                variant,
                                draft,
                                !oldPage && visit.field("sure").isEmpty());
                        return;
                    }
                    Optional<WorkMark> checked = action.equals("check")
                            ? Optional.of(
                                    served.checks().check(variant, answers).mark())
                            : served.checks().lastMark(variant);
                    if (visit.wantsUpdates()) {
                        Frame.Notice done = visit.done(action);
                        show(visit, variant, Optional.of(oldPage ? outdated(visit, done) : done), draft, checked);
                    } else {
                        visit.redirect(gate.home(visit, variant) + "?done=" + action);
                    }
                },
                refusal -> show(visit, variant, Optional.of(refusal)));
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
                refusal -> show(visit, variant, Optional.of(refusal)));
    }

    private void giveReceipt(Visit visit, ServedVariant variant, CompletableFuture<Receipt> stored) {
        visit.http()
                .future(() -> stored.thenAccept(
                        receipt -> visit.redirect(gate.home(visit, variant) + "/receipts/" + receipt.number())));
    }

    private Edit edit(Visit visit, ServedVariant variant) {
        return new Edit(
                typed(visit, variant), texts(visit, "base"), texts(visit, "unconfirmed"), texts(visit, "overtaken"));
    }

    /** A field that was not sent is not a blank one. */
    private Map<String, String> typed(Visit visit, ServedVariant variant) {
        var typed = new HashMap<String, String>();
        for (Worksheet sheet : visit.served().marking().solve(variant.tasks())) {
            for (Question question : sheet.form()) {
                String name = TypedAnswers.name(sheet.task(), question);
                Optional.ofNullable(visit.http().formParam(name)).ifPresent(text -> typed.put(name, text.strip()));
            }
        }
        return typed;
    }

    /** A posted JSON object of texts by the names of fields. */
    private static Map<String, String> texts(Visit visit, String part) {
        var texts = new HashMap<String, String>();
        try {
            JSON.readTree(visit.field(part))
                    .properties()
                    .forEach(field ->
                            texts.put(field.getKey(), field.getValue().asText().strip()));
        } catch (JsonProcessingException malformed) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return texts;
    }
}
