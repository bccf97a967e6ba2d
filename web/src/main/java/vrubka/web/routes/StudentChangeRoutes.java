package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import vrubka.course.deal.Redeal;
import vrubka.course.grading.EarlierVariant;
import vrubka.course.roster.CorrectedDetails;
import vrubka.course.roster.Student;
import vrubka.course.students.ChangeReport;
import vrubka.course.students.RedealOrder;
import vrubka.course.students.StudentChanges;
import vrubka.solver.text.Message;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StudentChangeViews;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/** Renames, withdraws, restores and redeals a student, from the page about them in an assignment or in the course. */
record StudentChangeRoutes(Site site, TeacherGate gate) {
    /** Gives nothing while the teacher is being asked. */
    private interface Change {
        Optional<ChangeReport> make(Visit visit, Sessions.Session session, Student student);
    }

    void addTo(RoutesConfig routes, String home) {
        String student = home + "/students/{student}";
        routes.post(student + "/rename", route(this::rename));
        routes.post(student + "/withdraw", route(this::withdraw));
        routes.post(
                student + "/restore",
                route((visit, session, who) -> Optional.of(changes(visit).restore(who.id()))));
        routes.post(student + "/redeal", route(this::redeal));
        routes.get(student + "/variants/{number}/{page}", gate.view((visit, session) -> showEarlier(visit)));
    }

    /** In a course, a path that names no assignment is about the whole term. */
    private Handler route(Change change) {
        TeacherGate.Route answer = (visit, session) -> answer(visit, session, change);
        return gate.either(gate.changeFolder(answer), gate.change(answer));
    }

    private void answer(Visit visit, Sessions.Session session, Change change) {
        Student student = student(visit);
        visit.attempt(
                () -> change.make(visit, session, student)
                        .ifPresent(report -> tell(visit, session, report, Optional.empty())),
                refusal -> tell(visit, session, new ChangeReport(List.of(), List.of()), Optional.of(refusal)));
    }

    private void tell(Visit visit, Sessions.Session session, ChangeReport report, Optional<Frame.Notice> refusal) {
        Student student = student(visit);
        visit.page(
                "student-changed",
                new StudentChangeViews.Outcome(
                        gate.frame(visit, student, path(student), refusal),
                        session.csrf(),
                        visit.words()
                                .plain(report.done().stream()
                                        .filter(line -> !namesFiles(line))
                                        .toList()),
                        visit.words().plain(report.warnings())));
    }

    /** The student's page leads to those files, and the teacher may be far from the server's disk. */
    private static boolean namesFiles(Text line) {
        return line instanceof Message message && message.key().equals("redeal.files");
    }

    private Optional<ChangeReport> rename(Visit visit, Sessions.Session session, Student student) {
        Function<String, Optional<String>> typed =
                name -> Optional.ofNullable(visit.http().formParam(name));
        var correction = new CorrectedDetails(
                typed.apply("name"),
                typed.apply("group"),
                typed.apply("email"),
                typed.apply("username"),
                typed.apply("id-number"));
        return Optional.of(changes(visit).rename(student.id(), correction));
    }

    private Optional<ChangeReport> withdraw(Visit visit, Sessions.Session session, Student student) {
        String key = visit.assignment().isPresent() ? "change.withdraw.ask" : "change.withdraw.ask.course";
        return gate.confirmed(visit, session, path(student), PageWords.message(key, student.label()))
                ? Optional.of(changes(visit).withdraw(student.id(), visit.field("reason")))
                : Optional.empty();
    }

    private Optional<ChangeReport> redeal(Visit visit, Sessions.Session session, Student student) {
        List<String> tasks = visit.http().formParams("task");
        // The page's form ticks every task to begin with, so none there is not all.
        if (tasks.isEmpty() && !visit.field("round").isEmpty()) {
            throw new Refusal(Refusal.Cause.BAD_INPUT, PageWords.message("change.redeal.no-task"));
        }
        Optional<String> assignment = Optional.of(visit.field("assignment")).filter(name -> !name.isEmpty());
        var order = new RedealOrder(
                visit.field("kind").equals("faulty") ? Redeal.Kind.FAULTY : Redeal.Kind.RETAKE,
                visit.field("reason"),
                tasks,
                RedealOrder.deadline(visit.field("deadline")),
                visit.assignment()
                        .or(() -> assignment.flatMap(site.folder()::assignment))
                        .map(served -> served.terms().schedule().zone()),
                visit.field("round").isEmpty() ? Optional.empty() : Optional.of(visit.number("round")));
        Text question = PageWords.message(
                tasks.isEmpty() ? "change.redeal.ask" : "change.redeal.ask.tasks", student.label(), tasks);
        if (!gate.confirmed(visit, session, path(student), question)) {
            return Optional.empty();
        }
        // Drafts that are due belong to the variant that is about to go.
        site.folder().assignments().forEach(ServedAssignment::settle);

        return Optional.of(changes(visit).redeal(student.id(), assignment, order));
    }

    private void showEarlier(Visit visit) {
        ServedVariant variant = variant(visit);
        int round = visit.numbered(
                IntStream.range(1, variant.assignee().round()).boxed().toList());
        var earlier =
                new EarlierVariant(visit.served().folder(), variant.snapshot().assignment(), variant.assignee(), round);
        Optional<String> page = switch (visit.http().pathParam("page")) {
            case "sheet" -> Optional.of(earlier.sheet(visit.language()));
            case "solutions" -> Optional.of(earlier.solutions(visit.language()));
            case "feedback" -> earlier.feedback(visit.language());
            default -> Optional.empty();
        };
        visit.document(page.orElseThrow(StudentChangeRoutes::notFound));
    }

    private StudentChanges changes(Visit visit) {
        Path root = visit.assignment().map(served -> served.folder().root()).orElseGet(site.folder()::root);
        return new StudentChanges(root, site.clock(), total -> {});
    }

    private Student student(Visit visit) {
        return visit.assignment().isPresent()
                ? variant(visit).student()
                : site.folder()
                        .course()
                        .flatMap(course -> course.current().student(visit.http().pathParam("student")))
                        .orElseThrow(StudentChangeRoutes::notFound)
                        .student();
    }

    private static ServedVariant variant(Visit visit) {
        return visit.served()
                .live()
                .current()
                .flatMap(snapshot -> snapshot.variant(visit.http().pathParam("student")))
                .orElseThrow(StudentChangeRoutes::notFound);
    }

    private static String path(Student student) {
        return "/students/" + student.id();
    }

    private static Refusal notFound() {
        return new Refusal(Refusal.Cause.NOT_FOUND);
    }
}
