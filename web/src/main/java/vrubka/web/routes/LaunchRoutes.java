package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.web.lti.Landing;
import vrubka.web.lti.Tool;
import vrubka.web.lti.protocol.Launch;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.lti.store.Invitations;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Headers;
import vrubka.web.served.Refusal;

/** What Moodle and its users ask for: the login, the launch, our keys, and dynamic registration. */
record LaunchRoutes(Site site) {
    private static final int FORBIDDEN = 403;

    /**
     * A page inside Moodle that says something.
     *
     * @param code for an instructor who asks to be tied
     * @param teacher the teacher's page to open in a new window
     * @param closes the origin of the site that is to close the frame
     */
    public record Note(
            Frame frame, String text, Optional<String> code, Optional<String> teacher, Optional<String> closes) {}

    /** The assignments to pick from. */
    public record Menu(Frame frame, String returnUrl, List<Landing.Item> items, String teacher) {}

    void addTo(RoutesConfig routes, String root) {
        routes.get(root + ToolUrls.LOGIN, answer((visit, tool) -> login(visit, tool, visit.http()::queryParam)));
        routes.post(root + ToolUrls.LOGIN, answer((visit, tool) -> {
            visit.readForm(0);
            login(visit, tool, visit.http()::formParam);
        }));
        routes.post(root + ToolUrls.LAUNCH, answer(this::launch));
        routes.get(root + ToolUrls.LAUNCH, answer((visit, tool) -> {
            throw new LtiFailure(LtiFailure.Cause.STATE);
        }));
        routes.get(root + ToolUrls.REGISTER + "{invitation}", answer(this::register));
        routes.get(
                root + ToolUrls.KEYS,
                http -> new Visit(site, http)
                        .json(site.lti()
                                .tool()
                                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND))
                                .store()
                                .key()
                                .publicKeySet()));
    }

    private Handler answer(BiConsumer<Visit, Tool> route) {
        return http -> {
            var visit = new Visit(site, http);
            try {
                route.accept(
                        visit, site.lti().tool().orElseThrow(() -> new LtiFailure(LtiFailure.Cause.UNKNOWN_PLATFORM)));
            } catch (LtiFailure failure) {
                refuse(visit, failure.reason(), Optional.empty(), Optional.empty());
            }
        };
    }

    private void login(Visit visit, Tool tool, Function<String, @Nullable String> parameters) {
        visit.redirect(tool.launches().begin(name -> Optional.ofNullable(parameters.apply(name))));
    }

    private void launch(Visit visit, Tool tool) {
        visit.readForm(0);
        Launch launch = tool.launches().verify(visit.field("state"), visit.field("id_token"));
        launch.language().ifPresent(visit::speak);
        Landing landing = tool.launches().land(launch);
        String moodlePage = site.address().teacherPath() + MoodleRoutes.PATH;
        if (landing instanceof Landing.Variant variant) {
            visit.redirect(site.address().studentPath(variant.token()));
        } else if (landing instanceof Landing.Menu menu) {
            visit.http()
                    .header(Headers.POLICY, Headers.postingTo(launch.platform().origin()));
            visit.page(
                    "lti-menu",
                    new Menu(
                            frame(visit.words().say("lti.menu.title")),
                            menu.returnUrl().toString(),
                            menu.items(),
                            site.address().teacherPath()));
        } else if (landing instanceof Landing.Teacher teacher) {
            visit.page(
                    "lti-note",
                    new Note(
                            frame(teacher.title()),
                            visit.words().say("lti.teacher"),
                            Optional.empty(),
                            Optional.of(site.address().teacherPath(teacher.assignment())),
                            Optional.empty()));
        } else if (landing instanceof Landing.Untied untied) {
            refuse(visit, PageWords.message("lti.untied"), Optional.of(untied.code()), Optional.of(moodlePage));
        } else if (landing instanceof Landing.Stop stop) {
            refuse(
                    visit,
                    PageWords.message("lti.stop." + Words.of(stop)),
                    Optional.empty(),
                    Optional.of(moodlePage).filter(page -> stop == Landing.Stop.NOTHING_PICKED));
        }
    }

    private void register(Visit visit, Tool tool) {
        Context http = visit.http();
        Invitations.Invitation invitation = tool.store()
                .invitations()
                .find(http.pathParam("invitation"))
                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.INVITATION));
        Embedding.invite(http, invitation.origin());
        String configuration = http.queryParam("openid_configuration");
        if (configuration == null) {
            refuse(visit, PageWords.message("lti.register.paste"), Optional.empty(), Optional.empty());
            return;
        }
        tool.register(
                invitation,
                configuration,
                Optional.ofNullable(http.queryParam("registration_token")),
                visit.words().say("lti.name"));
        visit.page(
                "lti-note",
                new Note(
                        frame(visit.words().say("lti.name")),
                        visit.words().say("lti.register.done"),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(invitation.origin())));
    }

    private void refuse(Visit visit, Text why, Optional<String> code, Optional<String> teacher) {
        visit.http().status(FORBIDDEN);
        visit.page(
                "lti-note",
                new Note(
                        frame(visit.words().say("lti.name")),
                        visit.words().plain(why),
                        code,
                        teacher,
                        Optional.empty()));
    }

    private Frame frame(String title) {
        String root = site.address().root();
        return new Frame(title, root, root + ToolUrls.LAUNCH, List.of(), Optional.empty());
    }
}
