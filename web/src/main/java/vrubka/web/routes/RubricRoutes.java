package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Rubric;
import vrubka.course.store.Assessments;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.RubricViews;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;

/** The parts that the teacher marks: setting them, and giving a student points. */
record RubricRoutes(Site site, TeacherGate gate) {
    void addTo(RoutesConfig routes, String home) {
        routes.get(
                home + "/rubric", gate.view((visit, session) -> show(visit, session, visit.done(), Optional.empty())));
        routes.post(home + "/rubric", gate.change(this::save));
        routes.post(
                home + "/students/{student}/points",
                gate.change((visit, session) -> new StudentRecordRoutes(site, gate)
                        .change(
                                visit,
                                session,
                                "override",
                                variant -> visit.served().actions().assess(variant, before -> marked(visit, before)))));
    }

    private void show(
            Visit visit,
            Sessions.Session session,
            Optional<Frame.Notice> notice,
            Optional<RubricViews.PartForm> refused) {
        visit.page(
                "rubric",
                new RubricViews(visit.words())
                        .editor(
                                gate.frame(
                                        visit,
                                        visit.words()
                                                .plain(TeacherGate.title(visit, PageWords.message("rubric.title"))),
                                        "/rubric",
                                        notice),
                                session.csrf(),
                                Assessments.read(visit.served().folder()).rubric(),
                                refused));
    }

    private void save(Visit visit, Sessions.Session session) {
        RubricViews.PartForm form = posted(visit);
        Assessments now = Assessments.read(visit.served().folder());
        boolean stale = !visit.field("version").equals(RubricViews.version(now.rubric()));
        visit.attempt(
                () -> {
                    Rubric changed = changed(visit, form, now);
                    Optional<Rubric.Part> losing = now.rubric().parts().stream()
                            .filter(part -> now.marked(part) > 0
                                    && !ids(changed.part(part.id())).containsAll(ids(Optional.of(part))))
                            .findFirst();
                    if (losing.isEmpty()
                            || gate.confirmed(
                                    visit,
                                    session,
                                    PageWords.message(
                                            "rubric.question", losing.get().title(), now.marked(losing.get())))) {
                        visit.served().actions().changeRubric(before -> changed(visit, form, before));
                        visit.redirect(gate.home(visit) + "/rubric?done=saved");
                    }
                },
                refusal -> show(
                        visit, session, Optional.of(refusal), Optional.of(form).filter(any -> !stale)));
    }

    private static List<Integer> ids(Optional<Rubric.Part> part) {
        return part.stream()
                .flatMap(own -> own.criteria().stream())
                .map(Rubric.Criterion::id)
                .toList();
    }

    private static RubricViews.PartForm posted(Visit visit) {
        List<String> ids = visit.http().formParams("criterion-id");
        List<String> titles = visit.http().formParams("criterion");
        List<String> most = visit.http().formParams("most");
        if (ids.size() != titles.size() || ids.size() != most.size()) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return new RubricViews.PartForm(
                visit.field("part"),
                visit.field("title"),
                visit.field("weight"),
                IntStream.range(0, ids.size())
                        .mapToObj(i -> new RubricViews.CriterionForm(ids.get(i), titles.get(i), most.get(i)))
                        .toList());
    }

    private static Rubric changed(Visit visit, RubricViews.PartForm form, Assessments before) {
        requireFresh(visit, RubricViews.version(before.rubric()));
        Optional<Rubric.Part> old = before.rubric().parts().stream()
                .filter(part -> form.id().equals(String.valueOf(part.id())))
                .findFirst();
        int id = old.map(Rubric.Part::id).orElse(before.lastId() + 1);
        if (!visit.field("remove").isEmpty()) {
            return before.rubric().without(id);
        }
        var criteria = new ArrayList<Rubric.Criterion>();
        for (RubricViews.CriterionForm row : form.criteria()) {
            if (!row.title().isBlank() || !row.most().isBlank()) {
                int own = ids(old).stream()
                        .filter(kept -> row.id().equals(kept.toString()))
                        .findFirst()
                        .orElse(before.lastId() + 2 + criteria.size());
                criteria.add(Rubric.Criterion.parse(own, row.title(), row.most()));
            }
        }
        return before.rubric().with(Rubric.Part.parse(id, form.title(), form.weight(), criteria));
    }

    private static Assessment marked(Visit visit, Assessment before) {
        Rubric.Part part = before.rubric().part(visit.number("part")).orElseThrow(RubricRoutes::stale);
        Assessment after = before.with(part, visit.http().formParams("points"), visit.field("comment"));
        // A form that is sent twice finds its own points there.
        if (!after.equals(before)) {
            requireFresh(visit, RubricViews.version(before, part));
        }
        return after;
    }

    private static void requireFresh(Visit visit, String version) {
        if (!visit.field("version").equals(version)) {
            throw stale();
        }
    }

    private static Refusal stale() {
        return new Refusal(Refusal.Cause.DRAFT_CHANGED, Rubric.MESSAGES.message("bad.changed"));
    }
}
