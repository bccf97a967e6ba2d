package vrubka.web.routes;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import vrubka.course.term.CourseStudent;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StudentTermViews;
import vrubka.web.security.Throttle;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.ServedFolder;
import vrubka.web.served.ServedVariant;

/**
 * Turns a link into its student's place. A link is also the CSRF token of its own forms: no cookie stands in for it, and
 * another site cannot name it.
 */
final class StudentGate {
    private final Site site;

    /** Each link has its own allowance, so a class behind one address is never in its own way. */
    private final Throttle byLink;

    /** Counts wrong links only, so that somebody's guessing locks no classmate out. */
    private final Throttle guesses;

    StudentGate(Site site) {
        this.site = site;
        this.byLink = new Throttle(120, Duration.ofMillis(500), site.clock());
        this.guesses = new Throttle(30, Duration.ofSeconds(2), site.clock());
    }

    /** Under a time limit, no route is reached before its student has started. */
    Handler admit(BiConsumer<Visit, ServedVariant> route) {
        return admitBeforeStart((visit, variant) -> {
            if (visit.served().terms().of(variant).awaitsStart()) {
                new StartRoutes(this).standIn(visit, variant);
            } else {
                route.accept(visit, variant);
            }
        });
    }

    Handler admitBeforeStart(BiConsumer<Visit, ServedVariant> route) {
        return http -> {
            var visit = new Visit(site, http);
            Optional<CourseStudent> ofTerm =
                    site.folder().course().flatMap(course -> course.ownerOf(http.pathParam("token")));
            if (ofTerm.isPresent()) {
                admitToTerm(visit, ofTerm.get());
                return;
            }
            ServedFolder.Opened opened = site.folder()
                    .openedBy(http.pathParam("token"))
                    .orElseThrow(() -> new Refusal(
                            guesses.admits(visit.client()) ? Refusal.Cause.NOT_FOUND : Refusal.Cause.TOO_FAST));
            visit.enter(opened.served());
            ServedVariant variant = opened.variant();
            if (variant.assignee().isWithdrawn()) {
                throw new Refusal(Refusal.Cause.WITHDRAWN);
            }
            if (!byLink.admits(http.pathParam("token"))) {
                throw new Refusal(Refusal.Cause.TOO_FAST);
            }
            opened.served().settle();
            route.accept(visit, variant);
        };
    }

    /** The path of the student's own page. */
    String home(Visit visit, ServedVariant variant) {
        return site.address().studentPath(visit.served().links().tokenOf(variant.id()));
    }

    /** The frame of the page at this path under the student's own. */
    Frame frame(Visit visit, ServedVariant variant, String path, Optional<Frame.Notice> notice) {
        PageWords words = visit.words();
        String home = home(visit, variant);
        var menu = new ArrayList<Frame.Link>();
        if (site.folder().course().isPresent()) {
            menu.add(new Frame.Link(
                    words.say("menu.term"),
                    site.address().studentPath(site.folder().givenToken(visit.served(), variant))));
        }
        menu.add(new Frame.Link(words.say("menu.work"), home));
        menu.add(new Frame.Link(words.say("menu.attachments"), home + "/attachments"));
        menu.add(new Frame.Link(words.say("menu.practice"), home + "/practice"));
        return new Frame(variant.title(), site.address().root(), home + path, menu, notice);
    }

    /** The link for the term has one page, which leads to the student's link in each assignment. */
    private void admitToTerm(Visit visit, CourseStudent student) {
        String token = visit.http().pathParam("token");
        if (!visit.http().method().equals(HandlerType.GET)
                || !visit.http().path().replaceFirst("/$", "").endsWith(token)) {
            throw new Refusal(Refusal.Cause.NOT_FOUND);
        }
        if (student.withdrawn()) {
            throw new Refusal(Refusal.Cause.WITHDRAWN);
        }
        if (!byLink.admits(token)) {
            throw new Refusal(Refusal.Cause.TOO_FAST);
        }
        ServedCourse course = site.folder().course().orElseThrow();
        var frame = new Frame(
                course.current().title(),
                site.address().root(),
                site.address().studentPath(token),
                List.of(),
                Optional.empty());
        StudentTermViews.Term term =
                new StudentTermViews(course, site.address(), visit.language()).term(frame, student);
        if (visit.isApi()) {
            visit.json(term.json());
        } else {
            visit.page("student-term", term);
        }
    }
}
