package vrubka.web.routes;

import io.javalin.http.Context;
import java.util.List;
import java.util.stream.Stream;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.security.Headers;
import vrubka.web.served.Refusal;

/** The only gaps in the guards against frames and other sites' forms: those through which a registered Moodle comes. */
record Embedding(Site site) {
    private static final String INVITED = "invited-origin";

    /** Refuses another site's form, unless it is a registered platform's login or launch. */
    void requireLaunch(Context http) {
        if (!isLaunching(http)) {
            throw new Refusal(Refusal.Cause.FORGED);
        }
        if (!site.lti().origins().contains(String.valueOf(http.header("Origin")))) {
            throw new Refusal(Refusal.Cause.FORGED, new LtiFailure(LtiFailure.Cause.ORIGIN).reason());
        }
    }

    private boolean isLaunching(Context http) {
        return isUnder(http, ToolUrls.LOGIN) || isUnder(http, ToolUrls.LAUNCH);
    }

    /** Lets the site that the teacher has invited frame the answer to this request. */
    static void invite(Context http, String origin) {
        http.attribute(INVITED, origin);
    }

    /** Runs after the route, which may have set a policy of its own. The teacher's pages are never framed. */
    void allowFrame(Context http) {
        List<String> origins = isLaunching(http) || isUnder(http, "/s/")
                ? site.lti().origins()
                : Stream.ofNullable(http.<String>attribute(INVITED)).toList();
        String policy = http.res().getHeader(Headers.POLICY);
        if (!origins.isEmpty() && policy != null) {
            http.header(Headers.POLICY, Headers.framedBy(policy, origins));
            http.removeHeader(Headers.FRAMES);
        }
    }

    private boolean isUnder(Context http, String path) {
        String root = site.address().root() + "/";
        String own = http.path().startsWith(root) ? http.path().substring(root.length() - 1) : http.path();
        return own.startsWith(path);
    }
}
