package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Resources;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.pages.Frame;
import vrubka.web.pages.Pages;
import vrubka.web.pages.Styles;
import vrubka.web.security.Headers;
import vrubka.web.served.Chore;
import vrubka.web.served.Refusal;

/** All the routes, with what holds for every one of them: the headers, and how a failure is told. */
public record Routes(Site site) {

    private static final String RETRY_SECONDS = "30";
    private static final Pattern STATIC_FILE = Pattern.compile("[a-z-]{1,40}\\.(js|css)");

    public void addTo(RoutesConfig routes) {
        routes.before(this::guard);
        routes.after(new Embedding(site)::allowFrame);
        var students = new StudentGate(site);
        var teacher = new TeacherGate(site);
        var course = new CourseRoutes(site, teacher);
        var practice = new PracticeRoutes(site, students);
        var attachments = new AttachmentRoutes(students);
        String styles = Styles.all();
        String script = Resources.text("web/web.js").orElseThrow();
        // A proxy may pass the published path on or strip it.
        for (String root : new TreeSet<>(List.of("", site.address().root()))) {
            routes.get(root + "/", http -> welcome(new Visit(site, http)));
            routes.get(root + "/static/web.css", asset("text/css", styles));
            routes.get(root + "/static/web.js", asset("text/javascript", script));
            routes.get(root + "/static/{name}", this::staticFile);
            new WorkRoutes(site, students).addTo(routes, root);
            new StudentRoutes(site, students).addTo(routes, root);
            practice.addTo(routes, root);
            new StartRoutes(students).addTo(routes, root);
            attachments.addTo(routes, root);
            new ApiRoutes(site, students).addTo(routes, root);
            new LaunchRoutes(site).addTo(routes, root);
            teacher.addTo(routes, root);
            course.addTo(routes, root + "/teacher");
            aboutFolder(routes, root + "/teacher", teacher);
            aboutAssignment(routes, root + "/teacher", teacher, course);
            aboutAssignment(routes, root + "/teacher/a/{assignment}", teacher, course);
        }
        routes.exception(Exception.class, this::fail);
        routes.exception(HttpResponseException.class, this::fail);
    }

    /** The teacher's pages about the whole folder. */
    private void aboutFolder(RoutesConfig routes, String top, TeacherGate teacher) {
        new WorkshopRoutes(site, teacher).addAboutFolder(routes, top);

        new WeightRoutes(site, teacher).addTo(routes, top);
        new LinkRoutes(site, teacher).addTo(routes, top);
        site.desktop().ifPresent(desktop -> new NetworkRoutes(site, teacher, desktop).addTo(routes, top));
        new MoodleRoutes(site, teacher).addTo(routes, top);
    }

    /** The teacher's pages about one assignment, be it alone or in a course. */
    private void aboutAssignment(RoutesConfig routes, String home, TeacherGate teacher, CourseRoutes course) {
        new WorkshopRoutes(site, teacher).addAboutAssignment(routes, home);
        new TeacherRoutes(site, teacher).addTo(routes, home, course);
        new TermsRoutes(teacher).addTo(routes, home);
        new StudentRecordRoutes(site, teacher).addTo(routes, home, course);
        new DefenceRoutes(site, teacher).addTo(routes, home);
        new StudentChangeRoutes(site, teacher).addTo(routes, home);
        new AttachmentRecordRoutes(teacher).addTo(routes, home);
        new RubricRoutes(site, teacher).addTo(routes, home);
    }

    private void staticFile(Context http) throws Exception {
        Matcher name = STATIC_FILE.matcher(http.pathParam("name"));
        String text = Optional.of(name)
                .filter(Matcher::matches)
                .flatMap(file -> Resources.text("web/static/" + file.group()))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
        asset(name.group(1).equals("js") ? "text/javascript" : "text/css", text).handle(http);
    }

    private void guard(Context http) {
        Headers.ALWAYS.forEach(http::header);
        if (http.method().equals(HandlerType.POST) && "cross-site".equals(http.header("Sec-Fetch-Site"))) {
            new Embedding(site).requireLaunch(http);
        }
    }

    private Handler asset(String type, String text) {
        return http -> {
            http.header("Cache-Control", "max-age=600");
            new Visit(site, http).send(type + "; charset=utf-8", text);
        };
    }

    private void welcome(Visit visit) {
        visit.page("welcome", plain(visit.words().say("welcome.title"), Optional.empty()));
    }

    private void fail(Exception failure, Context http) {
        var visit = new Visit(site, http);
        Refusal refusal = explain(failure);
        Frame.Notice notice = visit.refuse(refusal);
        if (refusal.why() == Refusal.Cause.TOO_FAST) {
            http.header("Retry-After", RETRY_SECONDS);
        }
        if (visit.isApi()) {
            visit.json(ApiRoutes.error(refusal, visit.words()));
        } else {
            visit.page("trouble", plain(visit.words().say("trouble.title"), Optional.of(notice)));
        }
    }

    /** What is wrong with the folder or the program goes to the teacher's terminal, never to a student. */
    private Refusal explain(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof HttpResponseException unrouted) {
            return new Refusal(
                    unrouted.getStatus() == Refusal.Cause.NOT_FOUND.status()
                            ? Refusal.Cause.NOT_FOUND
                            : Refusal.Cause.BAD_INPUT);
        }
        if (failure instanceof RejectedExecutionException) {
            // The folder was being reopened.
            return new Refusal(Refusal.Cause.NOT_STORED);
        }
        if (failure instanceof InputException folder) {
            site.log().accept(folder.reason());
            return new Refusal(Refusal.Cause.NOT_STORED);
        }
        if (failure instanceof DatabaseUnusable database) {
            site.log().accept(database.reason());
            return new Refusal(Refusal.Cause.NOT_STORED);
        }
        site.log().accept(Chore.report(failure));
        return new Refusal(Refusal.Cause.OUR_FAULT);
    }

    private Pages.Plain plain(String title, Optional<Frame.Notice> notice) {
        String root = site.address().root();
        return new Pages.Plain(new Frame(title, root, root + "/", List.of(), notice));
    }
}
