package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Language;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.PracticeViews;
import vrubka.web.pages.TaskForms;
import vrubka.web.pages.TypeMenu;
import vrubka.web.security.RandomTokens;
import vrubka.web.security.Throttle;
import vrubka.web.served.Draft;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.TypedAnswers;

/** Practice. Nothing of it is stored or counted: the address alone names the variant. */
record PracticeRoutes(Site site, StudentGate gate, Throttle draws) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]{1,26}");
    private static final int NAME_LENGTH = 8;

    /** Drawing a fair variant is the dearest thing that a student can ask for. */
    PracticeRoutes(Site site, StudentGate gate) {
        this(site, gate, new Throttle(60, Duration.ofSeconds(3), site.clock()));
    }

    void addTo(RoutesConfig routes, String root) {
        String practice = root + "/s/{token}/practice";
        routes.get(practice, admit(this::choose));
        routes.get(practice + "/{type}", admit(this::draw));
        routes.get(practice + "/{type}/{name}", admit(this::exercise));
        routes.post(practice + "/{type}/{name}", admit(this::exercise));
    }

    /** A worked solution of the same type would do the timed work for the student. */
    private Handler admit(BiConsumer<Visit, ServedVariant> route) {
        return gate.admit((visit, variant) -> {
            if (site.folder().isAgainstTheClock(visit.served(), variant)) {
                throw new Refusal(Refusal.Cause.NOT_RELEASED, PageWords.message("clock.no-practice"));
            }
            route.accept(visit, variant);
        });
    }

    private void choose(Visit visit, ServedVariant variant) {
        Frame frame = gate.frame(visit, variant, "/practice", Optional.empty());
        visit.page(
                "practice",
                new PracticeViews.Choice(
                        frame,
                        TypeMenu.of(visit.served().practice().types(variant.snapshot()), List.of(), visit.language())));
    }

    private void draw(Visit visit, ServedVariant variant) {
        visit.redirect(gate.home(visit, variant) + path(type(visit, variant)) + "/"
                + RandomTokens.fresh().substring(0, NAME_LENGTH));
    }

    private void exercise(Visit visit, ServedVariant variant) {
        TaskType type = type(visit, variant);
        String name = visit.http().pathParam("name");
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(Refusal.Cause.NOT_FOUND);
        }
        if (!draws.admits(variant.id())) {
            throw new Refusal(Refusal.Cause.TOO_FAST);
        }
        Worksheet sheet = visit.served()
                .practice()
                .variant(variant.snapshot(), type, name, site.folder().assignments());
        visit.readForm(SubmissionReader.MAX_BYTES);
        TypedAnswers form = TypedAnswers.posted(List.of(sheet), visit::field);
        Optional<TaskMark> mark = Optional.of(form.of(sheet.task()))
                .filter(typed -> !typed.isEmpty() || visit.field("action").equals("check"))
                .map(typed -> visit.served()
                        .marking()
                        .mark(
                                sheet.task(),
                                Answers.of(typed),
                                variant.snapshot().rules()));
        Language language = visit.language();
        visit.page(
                "exercise",
                new PracticeViews.Exercise(
                        gate.frame(visit, variant, path(type) + "/" + name, Optional.empty()),
                        new TaskForms(site.pages(), visit.words(), variant.snapshot())
                                .of(sheet, 1, new Draft(form, TypedAnswers.EMPTY), mark),
                        WorkRoutes.wantsLetters(visit),
                        visit.field("action").equals("solve")
                                ? Optional.of(site.pages().solution(sheet, language, variant.snapshot()))
                                : Optional.empty(),
                        site.pages().references(List.of(sheet), language),
                        gate.home(visit, variant) + path(type)));
    }

    private static String path(TaskType type) {
        return "/practice/" + TypeMenu.address(type);
    }

    private TaskType type(Visit visit, ServedVariant variant) {
        return visit.served().practice().types(variant.snapshot()).stream()
                .filter(type -> type.name().equals(visit.http().pathParam("type")))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
