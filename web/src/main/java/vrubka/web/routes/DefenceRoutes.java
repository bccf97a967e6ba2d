package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import vrubka.course.roster.Student;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.Defending;
import vrubka.solver.text.Text;
import vrubka.web.pages.DefenceViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.Snapshot;

/** Calls students to defend a homework of a course. */
record DefenceRoutes(Site site, TeacherGate gate) {
    static final String PATH = "/defence";

    /** The request's assignment as its course lists it, if it can have a defence. */
    static Optional<CourseAssignment> homework(Visit visit) {
        return visit.site()
                .folder()
                .course()
                .flatMap(course -> visit.assignment()
                        .flatMap(ServedAssignment::name)
                        .flatMap(course.current()::assignment)
                        .filter(listed -> !listed.isDefence()));
    }

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + PATH, gate.view((visit, session) -> show(visit, session, Optional.empty(), List.of())));
        routes.post(
                home + PATH,
                gate.change((visit, session) -> visit.attempt(
                        () -> call(visit, session), refusal -> show(visit, session, Optional.of(refusal), List.of()))));
    }

    private void call(Visit visit, Sessions.Session session) {
        CourseAssignment homework = required(visit);
        ServedCourse course = site.folder().course().orElseThrow();
        Optional<Integer> minutes = Defending.minutes(visit.field("minutes"));
        List<String> ids = chosen(visit, course.current(), homework);
        List<String> names = course.current().active().stream()
                .filter(student -> ids.contains(student.id()))
                .filter(student ->
                        !Defending.isExcused(student, homework, snapshot(visit).assignment()))
                .filter(student -> course.current()
                        .defenceOf(homework.folder())
                        .flatMap(defence -> defence.idOf(student.id()))
                        .isEmpty())
                .map(Student::label)
                .toList();
        if (names.isEmpty()) {
            throw new Refusal(
                    Refusal.Cause.BAD_INPUT, PageWords.message(ids.isEmpty() ? "defence.nobody" : "defence.already"));
        }
        if (!gate.confirmed(visit, session, PATH, PageWords.message("defence.ask", names.size(), names))) {
            return;
        }
        Defending.Called called =
                new Defending(course.folder(), site.clock(), total -> {}).call(homework.folder(), ids, minutes);
        String done = visit.words().say("defence.done", called.students().size(), called.minutes());
        show(visit, session, Optional.of(new Frame.Notice(done, false)), called.warnings());
    }

    /** Their ids in the course. The form names students as the homework knows them. */
    private static List<String> chosen(Visit visit, Course course, CourseAssignment homework) {
        if (!visit.field("group").isEmpty()) {
            return Defending.group(course, homework, visit.field("group"));
        }
        if (!visit.field("all").isEmpty()) {
            return Defending.handedIn(homework, visit.served().actions().gradebook(snapshot(visit)));
        }
        return visit.http().formParams("student").stream()
                .flatMap(id -> homework.courseIdOf(id).stream())
                .toList();
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice, List<Text> warnings) {
        CourseAssignment homework = required(visit);
        Snapshot snapshot = snapshot(visit);
        String title = visit.words().say("defence.title", snapshot.assignment().title());
        visit.page(
                "defence",
                new DefenceViews(
                                site.folder().course().orElseThrow(),
                                site.address(),
                                visit.words(),
                                site.clock().instant())
                        .page(
                                gate.frame(visit, title, PATH, notice),
                                session.csrf(),
                                visit.words().plain(warnings),
                                homework,
                                snapshot.assignment().plan(),
                                visit.served().actions().gradebook(snapshot)));
    }

    private static CourseAssignment required(Visit visit) {
        return homework(visit).orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    private static Snapshot snapshot(Visit visit) {
        return visit.served().live().current().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }
}
