package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import vrubka.course.roster.Roster;
import vrubka.web.pages.Frame;
import vrubka.web.pages.Pages;
import vrubka.web.security.RandomTokens;
import vrubka.web.security.Secret;
import vrubka.web.security.Sessions;
import vrubka.web.security.Throttle;
import vrubka.web.served.Refusal;

/** Lets the teacher in by the secret, and then by a session's cookie with, for any change, its CSRF token. */
final class TeacherGate {
    /** A request of the teacher's. */
    interface Route {
        void answer(Visit visit, Sessions.Session session);
    }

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
        routes.post(root + "/teacher/sign-out", change((visit, session) -> {
            sessions.end(session);
            setCookie(visit, "; Max-Age=0");
            visit.redirect(home());
        }));
    }

    Handler view(Route route) {
        return http -> {
            var visit = new Visit(site, http);
            Optional.ofNullable(http.cookie(cookie))
                    .flatMap(sessions::find)
                    .ifPresentOrElse(
                            session -> {
                                site.served().settle();
                                route.answer(visit, session);
                            },
                            () -> {
                                http.status(Refusal.Cause.SIGN_IN.status());
                                askForSecret(visit, Optional.empty());
                            });
        };
    }

    Handler change(Route route) {
        return view((visit, session) -> {
            visit.readForm(Roster.MAX_BYTES);
            if (!RandomTokens.same(visit.field("csrf"), session.csrf())) {
                throw new Refusal(Refusal.Cause.FORGED);
            }
            route.answer(visit, session);
        });
    }

    String home() {
        return site.address().teacherPath();
    }

    /** The frame of the page at this path under the teacher's own. */
    Frame frame(Visit visit, String title, String path, Optional<Frame.Notice> notice) {
        List<Frame.Link> menu = List.of(new Frame.Link(visit.words().say("menu.class"), home()));
        return new Frame(title, site.address().root(), home() + path, menu, notice);
    }

    private void signIn(Visit visit) {
        visit.attempt(
                () -> {
                    if (!guesses.admits(visit.client())) {
                        throw new Refusal(Refusal.Cause.TOO_FAST);
                    }
                    visit.readForm(0);
                    String hash = Secret.hash(visit.field("secret"));
                    if (site.served()
                            .settings()
                            .secretHash()
                            .filter(kept -> RandomTokens.same(kept, hash))
                            .isEmpty()) {
                        throw new Refusal(Refusal.Cause.WRONG_SECRET);
                    }
                    guesses.forgive(visit.client());
                    setCookie(visit, sessions.begin().id());
                    visit.redirect(home());
                },
                refusal -> askForSecret(visit, Optional.of(refusal)));
    }

    private void askForSecret(Visit visit, Optional<Frame.Notice> notice) {
        String title = visit.words().say("sign-in.title");
        visit.page("sign-in", new Pages.Plain(new Frame(title, site.address().root(), home(), List.of(), notice)));
    }

    private void setCookie(Visit visit, String value) {
        visit.setCookie(cookie + "=" + value + "; Path=" + home() + "; SameSite=Strict");
    }
}
