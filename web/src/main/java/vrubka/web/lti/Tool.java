package vrubka.web.lti;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.solver.text.Text;
import vrubka.web.lti.protocol.DynamicRegistration;
import vrubka.web.lti.protocol.LaunchCheck;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.PlatformHttp;
import vrubka.web.lti.protocol.Services;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.lti.protocol.Urls;
import vrubka.web.lti.store.Invitations;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.served.ServedFolder;

/** The parts that make us an LTI tool, for as long as the folder is open. */
public record Tool(
        ToolUrls urls,
        LtiStore store,
        PlatformHttp http,
        ServedClass served,
        UserMatching ties,
        Launches launches,
        ScoreSender scores) {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    static Tool open(ServedFolder folder, LtiStore store, ToolUrls urls, Clock clock, Consumer<Text> log) {
        var http = new PlatformHttp(PATIENCE);
        var services = new Services(http, store.key(), clock);
        var served = new ServedClass(folder, store.key(), clock);
        var ties = new UserMatching(store, served, services, clock);
        var launches = new Launches(store, urls, new LaunchCheck(http, clock), served, ties, clock);
        var scores = new ScoreSender(store, served, services, clock, log);
        scores.start();
        return new Tool(urls, store, http, served, ties, launches, scores);
    }

    /**
     * Registers the site that the teacher has invited.
     *
     * @throws LtiFailure if the invitation is spent, or the site does not take us
     */
    public void register(
            Invitations.Invitation invitation, String configurationUrl, Optional<String> token, String name) {
        // Checked first, so that a messenger's preview of the address does not spend it.
        Urls.at(invitation.origin(), configurationUrl);
        if (!store.invitations().spend(invitation)) {
            throw new LtiFailure(LtiFailure.Cause.INVITATION);
        }
        store.platforms()
                .add(new DynamicRegistration(http, urls).register(invitation.origin(), configurationUrl, token, name));
    }

    void close() {
        scores.stop(http::close);
        store.close();
    }
}
