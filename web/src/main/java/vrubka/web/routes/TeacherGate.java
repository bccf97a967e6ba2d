package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.solver.text.Text;
import vrubka.web.pages.Confirmation;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.Pages;
import vrubka.web.security.RandomTokens;
import vrubka.web.security.Secret;
import vrubka.web.security.Sessions;
import vrubka.web.security.Throttle;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;

/** Lets the teacher in by the secret, and then by a session's cookie with, for any change, its CSRF token. */
final class TeacherGate {
    /** A request of the teacher's. */
    interface Route {
        void answer(Visit visit, Sessions.Session session);
    }

    private static final String CONFIRMED = "confirmed";

    private final Site site;
    private final Sessions sessions;
    private final Throttle guesses;

    /** Cookies do not tell ports apart, and one machine may serve several assignments. */
    private final String cookie = "vrubka-teacher-" + RandomTokens.fresh().substring(0, 6);

    TeacherGate(Site site) {
        this.site = site;
        this.sessions = new Sessions(site.clock());
        this.guesses = new Throttle(10, Duration.ofSeconds(30), site.clock());
    }

    void addTo(RoutesConfig routes, String root) {
        routes.post(root + "/teacher/sign-in", http -> signIn(new Visit(site, http)));
        routes.post(root + "/teacher/sign-out", changeFolder((visit, session) -> {
            sessions.end(session);
            setCookie(visit, "; Max-Age=0");
            visit.redirect(top());
        }));
    }

    /** A page about the assignment that the path names, or the lone one. */
    Handler view(Route route) {
        return viewFolder(inAssignment(route));
    }

    Handler change(Route route) {
        return changeFolder(inAssignment(route));
    }

    /** Under the teacher's first page, one address is the course's if there is one, and else the lone assignment's. */
    Handler either(Handler ofCourse, Handler ofAssignment) {
        return http -> (site.folder().course().isPresent()
                                && !http.pathParamMap().containsKey("assignment")
                        ? ofCourse
                        : ofAssignment)
                .handle(http);
    }

    /** A page about the whole folder. */
    Handler viewFolder(Route route) {
        return http -> {
            var visit = new Visit(site, http);
            session(visit).ifPresentOrElse(session -> route.answer(visit, session), () -> {
                http.status(Refusal.Cause.SIGN_IN.status());
                askForSecret(visit, Optional.empty());
            });
        };
    }

    /** Empty for a stranger, and once it has ended. */
    Optional<Sessions.Session> session(Visit visit) {
        return Optional.ofNullable(visit.http().cookie(cookie)).flatMap(sessions::find);
    }

    Handler changeFolder(Route route) {
        return viewFolder((visit, session) -> {
            visit.readForm(Roster.MAX_BYTES);
            if (!RandomTokens.same(visit.field("csrf"), session.csrf())) {
                throw new Refusal(Refusal.Cause.FORGED);
            }
            route.answer(visit, session);
        });
    }

    /** The path of the teacher's first page. */
    String top() {
        return site.address().teacherPath();
    }

    /** The path of the page of the request's assignment, or the first page if it is about none. */
    String home(Visit visit) {
        return visit.assignment()
                .map(served -> site.address().teacherPath(served.name()))
                .orElseGet(this::top);
    }

    /** Whether the teacher has said yes to this question. If not, it is asked, on a page that posts the same fields again. */
    boolean confirmed(Visit visit, Sessions.Session session, Text question) {
        return confirmed(visit, session, "", question);
    }

    /** The same, where "no" leads back to this path under {@link #home}. */
    boolean confirmed(Visit visit, Sessions.Session session, String back, Text question) {
        if (!visit.field(CONFIRMED).isEmpty()) {
            return true;
        }
        List<Confirmation.Field> fields = visit.http().formParamMap().entrySet().stream()
                .flatMap(field -> field.getValue().stream().map(value -> new Confirmation.Field(field.getKey(), value)))
                .toList();
        String path = visit.http().path()
                + Optional.ofNullable(visit.http().queryString())
                        .map(query -> "?" + query)
                        .orElse("");
        visit.page(
                "confirm",
                new Confirmation(
                        frame(visit, visit.words().say("confirm.title"), back, Optional.empty()),
                        session.csrf(),
                        visit.words().plain(question),
                        path.startsWith(top()) ? path : site.address().root() + path,
                        fields));
        return false;
    }

    /** The same for a released route, which acts at once unless its form says to ask. */
    boolean confirmedIfAsked(Visit visit, Sessions.Session session, Text question) {
        return visit.field("ask").isEmpty() || confirmed(visit, session, question);
    }

    /** A page's title: in a course, with the assignment that the page is about. */
    static Text title(Visit visit, Object own) {
        return visit.assignment()
                .filter(served -> served.name().isPresent())
                .flatMap(served -> served.live().current())
                .map(snapshot -> PageWords.message(
                        "job.about", own, snapshot.assignment().title()))
                .orElseGet(() -> PageWords.message("title.plain", own));
    }

    /** The frame of a page about this student. */
    Frame frame(Visit visit, Student student, String path, Optional<Frame.Notice> notice) {
        return frame(visit, visit.words().plain(title(visit, student.label())), path, notice);
    }

    /** The frame of the page at this path under {@link #home}. */
    Frame frame(Visit visit, String title, String path, Optional<Frame.Notice> notice) {
        return new Frame(
                title,
                site.address().root(),
                home(visit) + path,
                TeacherMenu.of(visit, top(), home(visit)),
                notice,
                NetworkRoutes.banner(visit, path));
    }

    /** Begins a session for one who has shown the secret or a ticket. */
    void admit(Visit visit) {
        setCookie(visit, sessions.begin().id());
        visit.redirect(top());
    }

    private Route inAssignment(Route route) {
        return (visit, session) -> {
            ServedAssignment served = Optional.ofNullable(
                            visit.http().pathParamMap().get("assignment"))
                    .map(site.folder()::assignment)
                    .orElseGet(site.folder()::lone)
                    .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
            visit.enter(served);
            served.settle();
            route.answer(visit, session);
        };
    }

    private void signIn(Visit visit) {
        visit.attempt(
                () -> {
                    if (!guesses.admits(visit.client())) {
                        throw new Refusal(Refusal.Cause.TOO_FAST);
                    }
                    visit.readForm(0);
                    String hash = Secret.hash(visit.field("secret"));
                    if (site.folder()
                            .settings()
                            .secretHash()
                            .filter(kept -> RandomTokens.same(kept, hash))
                            .isEmpty()) {
                        throw new Refusal(Refusal.Cause.WRONG_SECRET);
                    }
                    guesses.forgive(visit.client());
                    admit(visit);
                },
                refusal -> askForSecret(visit, Optional.of(refusal)));
    }

    private void askForSecret(Visit visit, Optional<Frame.Notice> notice) {
        String title = visit.words().say("sign-in.title");
        visit.page("sign-in", new Pages.Plain(new Frame(title, site.address().root(), top(), List.of(), notice)));
    }

    private void setCookie(Visit visit, String value) {
        visit.setCookie(cookie + "=" + value + "; Path=" + top() + "; SameSite=Strict");
    }
}
