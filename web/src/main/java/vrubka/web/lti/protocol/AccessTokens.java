package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.web.security.RandomTokens;

/** Gets a platform's leave to use one of its services, and keeps it while it lasts. */
final class AccessTokens {
    private static final Duration ASSERTION_LIFE = Duration.ofMinutes(5);
    private static final long LONGEST_SECONDS = 3600;
    private static final long MARGIN_SECONDS = 60;
    private static final int UNAUTHORISED = 401;

    private record Use(Platform platform, String scope) {}

    private record Token(String text, Instant expires) {}

    private final Map<Use, Token> tokens = new ConcurrentHashMap<>();
    private final PlatformHttp http;
    private final ToolKey key;
    private final Clock clock;

    AccessTokens(PlatformHttp http, ToolKey key, Clock clock) {
        this.http = http;
        this.key = key;
        this.clock = clock;
    }

    /** Sends the request with a token, and again with a new one if the platform has forgotten the old. */
    PlatformHttp.Reply send(Platform platform, String scope, HttpRequest.Builder request) {
        var use = new Use(platform, scope);
        Token kept = tokens.get(use);
        if (kept != null && clock.instant().isBefore(kept.expires())) {
            PlatformHttp.Reply reply = http.send(request.setHeader("Authorization", "Bearer " + kept.text()));
            if (reply.status() != UNAUTHORISED) {
                return reply;
            }
        }
        tokens.remove(use);
        Token fresh = fetch(platform, scope);
        tokens.put(use, fresh);
        return http.send(request.setHeader("Authorization", "Bearer " + fresh.text()));
    }

    private Token fetch(Platform platform, String scope) {
        Instant now = clock.instant();
        String assertion = key.sign(
                new JWTClaimsSet.Builder()
                        .issuer(platform.clientId())
                        .subject(platform.clientId())
                        .audience(platform.tokenUrl().toString())
                        .jwtID(RandomTokens.fresh()),
                now,
                ASSERTION_LIFE);
        PlatformHttp.Reply reply = http.send(PlatformHttp.post(
                platform.tokenUrl(),
                "application/x-www-form-urlencoded",
                Urls.form(Map.of(
                        "grant_type",
                        "client_credentials",
                        "client_assertion_type",
                        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                        "client_assertion",
                        assertion,
                        "scope",
                        scope))));
        if (reply.status() / 100 == 4) {
            throw reply.body().contains("invalid_scope")
                    ? noScope(scope)
                    : new LtiFailure(LtiFailure.Cause.NO_TOKEN, reply.summary());
        }
        if (!reply.isSuccess()) {
            throw new LtiFailure(LtiFailure.Cause.UNREACHABLE, reply.summary());
        }
        JsonNode granted = reply.json();
        // Moodle drops a scope that it does not grant, and still gives a token.
        if (!List.of(granted.path("scope").asText(scope).split(" ", -1)).contains(scope)) {
            throw noScope(scope);
        }
        String text = granted.path("access_token").asText();
        if (!PlatformHttp.isToken(text)) {
            throw reply.unreadable();
        }
        long seconds = Math.max(0, Math.min(granted.path("expires_in").asLong(LONGEST_SECONDS), LONGEST_SECONDS));
        return new Token(text, now.plusSeconds(seconds - MARGIN_SECONDS));
    }

    private static LtiFailure noScope(String scope) {
        return new LtiFailure(
                scope.equals(Services.ROSTER_SCOPE) ? LtiFailure.Cause.NO_ROSTER : LtiFailure.Cause.NO_SCOPE);
    }
}
