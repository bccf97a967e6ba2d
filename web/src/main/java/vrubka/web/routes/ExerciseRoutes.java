package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.InputException;
import vrubka.web.pages.Address;
import vrubka.web.pages.ExerciseViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.workshop.IssuedExercise;

/** The list of the teacher's own exercises, and putting an edited one into an assignment. */
record ExerciseRoutes(Site site, TeacherGate gate) {
    static final String PATH = "/exercises";

    void addAboutFolder(RoutesConfig routes, String top) {
        var editor = new ExerciseEditor(site, gate);
        routes.get(top + PATH, gate.viewFolder((visit, session) -> list(visit, session, visit.done())));
        routes.post(
                top + PATH,
                gate.viewFolder(Uploads.taking(
                        ExerciseEditor.MEGABYTES,
                        (visit, session) -> visit.attempt(
                                () -> editor.openUploaded(visit, session),
                                refusal -> list(visit, session, Optional.of(refusal))))));
        routes.post(top + PATH + "/remove", gate.changeFolder(this::remove));
        editor.addTo(routes, top);
    }

    void addAboutAssignment(RoutesConfig routes, String home) {
        routes.get(home + "/exercise-update", gate.view((visit, session) -> visit.redirect(gate.top() + PATH)));
        routes.post(home + "/exercise-update", gate.change((visit, session) -> update(visit)));
    }

    private void list(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice) {
        PageWords words = visit.words();
        var editor = new ExerciseEditor(site, gate);
        var kept = new ArrayList<ExerciseViews.Listed>();
        for (String name : shelf().names()) {
            try {
                String title =
                        words.plain(Glossary.of(read(name).exercise().type()).title());
                kept.add(new ExerciseViews.Listed(name, editor.address(name), title, false));
            } catch (InputException errors) {
                kept.add(new ExerciseViews.Listed(name, editor.address(name), "", true));
            }
        }
        var elsewhere = new ArrayList<ExerciseViews.Listed>();
        for (IssuedExercise issued : IssuedExercise.in(site.folder())) {
            if (shelf().names().stream().noneMatch(issued.name()::equalsIgnoreCase)) {
                elsewhere.add(new ExerciseViews.Listed(
                        issued.name(),
                        editor.address(issued.name()) + "&issued="
                                + Address.segment(issued.served().name().orElse("")),
                        words.say("exercises.issued", issued.title()),
                        false));
            }
        }
        shelf().removed()
                .forEach(name -> elsewhere.add(new ExerciseViews.Listed(
                        name,
                        editor.address(name) + "&earlier=" + shelf().earlierVersions(name),
                        words.say("exercises.removed"),
                        false)));
        visit.page(
                "exercises",
                new ExerciseViews.Shelf(
                        gate.frame(visit, words.say("menu.exercises"), PATH, notice),
                        session.csrf(),
                        kept,
                        elsewhere,
                        ExerciseEditor.MEGABYTES));
    }

    private void remove(Visit visit, Sessions.Session session) {
        String name = visit.field("name");
        if (gate.confirmed(visit, session, PageWords.message("exercises.remove.ask", name))) {
            visit.attempt(
                    () -> {
                        shelf().remove(name);
                        visit.redirect(gate.top() + PATH + "?done=exercise-removed");
                    },
                    refusal -> list(visit, session, Optional.of(refusal)));
        }
    }

    private void update(Visit visit) {
        String name = visit.field("name");
        IssuedExercise issued = IssuedExercise.in(site.folder()).stream()
                .filter(each -> each.served().equals(visit.served()) && name.equalsIgnoreCase(each.name()))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
        new JobRoutes(site, gate)
                .start(
                        visit,
                        PageWords.message("update.title"),
                        "/exercise-update",
                        () -> job -> issued.previewUpdate(read(name), job));
    }

    private ExerciseFile read(String name) {
        return shelf().among(List.of(name + ".txt")).files().get(0);
    }

    private ExerciseShelf shelf() {
        return new ExerciseShelf(site.folder().root());
    }
}
