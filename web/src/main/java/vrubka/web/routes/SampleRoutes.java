package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.issuing.Generating;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.templates.Templates;
import vrubka.templates.WebPages;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.figures.Scene;
import vrubka.web.pages.Address;
import vrubka.web.pages.PickingViews;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Refusal;

/** Shows the teacher a task before it is picked: its picture, and a variant with its solution. */
record SampleRoutes(Site site, TeacherGate gate) {
    private static final String NO_PICTURE = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 60 40\">"
            + "<path d=\"M18 12h24M18 18h24M18 24h24M18 30h14\" stroke=\"#9aa3b1\" stroke-width=\"1.5\"/></svg>";

    private record Dealt(Worksheet sheet, Catalogue catalogue, Method method, List<Slot> slots) {}

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + "/types/{type}", gate.viewFolder((visit, session) -> show(visit)));
        routes.get(top + "/types/{type}/picture", gate.viewFolder((visit, session) -> picture(visit)));
    }

    private void show(Visit visit) {
        var fields = new HashMap<>(visit.http().queryParamMap());
        fields.putIfAbsent("form", List.of("check"));
        var form = new TypedFields(fields);
        Dealt dealt = deal(visit, form);
        Language language = visit.language();
        Worksheet sheet = dealt.sheet();
        var pieces = new WebPages(new Bundle("workshop"), Templates.BUILT_IN, dealt.catalogue());
        visit.page(
                "sample",
                new PickingViews.Sample(
                        gate.frame(
                                visit,
                                visit.words().plain(Glossary.of(sheet.type()).title()),
                                "/types/" + Address.segment(visit.http().pathParam("type")),
                                Optional.empty()),
                        form::text,
                        RandomTokens.fresh(),
                        dealt.method().formNotice(dealt.slots()).stream()
                                .map(notice -> visit.words().say("sample.no-such-form"))
                                .toList(),
                        pieces.problem(sheet, 1, language),
                        sheet.form().stream()
                                .map(question -> WebPages.label(sheet, question, language))
                                .toList(),
                        pieces.references(List.of(sheet), language),
                        pieces.solution(sheet, language)));
    }

    private void picture(Visit visit) {
        Dealt dealt = deal(visit, new TypedFields(Map.of("form", List.of("check"))));
        Worksheet sheet = dealt.sheet();
        if (dealt.catalogue().own().isEmpty()) {
            visit.http().header("Cache-Control", "private, max-age=86400");
        }
        visit.send(
                "image/svg+xml",
                dealt
                        .catalogue()
                        .exercise(sheet.type())
                        .figure()
                        .statement(Scene.forSheet(sheet, visit.language()))
                        .stream()
                        .findFirst()
                        .map(drawing -> drawing.svg().source())
                        .orElse(NO_PICTURE));
    }

    private Dealt deal(Visit visit, TypedFields form) {
        List<String> type = List.of(visit.http().pathParam("type"));
        var shelf = new ExerciseShelf(site.folder().root());
        try {
            OwnExercises own = shelf.among(type);
            List<Slot> slots = Slot.parse(type, false, own).subList(0, 1);
            Method method = new PickedTasks(form, shelf).method();
            Worksheet sheet = own.catalogue()
                    .solve(Generating.random(slots, "sample" + form.text("seed"), method, 1)
                            .get(0));
            return new Dealt(sheet, own.catalogue(), method, slots);
        } catch (InputException unusable) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, unusable.reason());
        }
    }
}
