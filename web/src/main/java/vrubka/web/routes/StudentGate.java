package vrubka.web.routes;

import io.javalin.http.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Throttle;
import vrubka.web.served.Refusal;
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

    Handler admit(BiConsumer<Visit, ServedVariant> route) {
        return http -> {
            var visit = new Visit(site, http);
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
        return new Frame(
                variant.title(),
                site.address().root(),
                home + path,
                List.of(
                        new Frame.Link(words.say("menu.work"), home),
                        new Frame.Link(words.say("menu.practice"), home + "/practice")),
                notice);
    }
}
