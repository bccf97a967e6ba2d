package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** Believes a launch only if its platform has signed it, for us, just now, in answer to our own request. */
public final class LaunchCheck {
    static final Duration CLOCKS_DIFFER = Duration.ofSeconds(30);
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String VERSION = "1.3.0";

    private static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    private static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";

    private final PlatformKeys keys;
    private final Clock clock;

    public LaunchCheck(PlatformHttp http, Clock clock) {
        this.keys = new PlatformKeys(http, clock);
        this.clock = clock;
    }

    /**
     * The launch in a token, which must come from this platform with this nonce.
     *
     * @throws LtiFailure naming the first check that it fails
     */
    public Launch check(String token, Platform platform, String nonce) {
        JsonNode claims = signedClaims(token, platform);
        require(claims.path("iss"), platform.issuer(), LtiFailure.Cause.ISSUER);
        requireAudience(claims, platform.clientId());
        require(claims.path(LTI + "deployment_id"), platform.deploymentId(), LtiFailure.Cause.DEPLOYMENT);
        require(claims.path("nonce"), nonce, LtiFailure.Cause.NONCE);
        requireFresh(claims);
        require(claims.path(LTI + "version"), VERSION, LtiFailure.Cause.VERSION);
        Launch.Request request = request(claims, platform);
        JsonNode course = claims.path(LTI + "context");
        String courseId = needed(course.path("id"), "context.id");
        return new Launch(
                platform,
                User.of(
                        needed(claims.path("sub"), "sub"),
                        claims,
                        claims.path(LTI + "ext").path("user_username"),
                        claims.path(LTI + "lis").path("person_sourcedid")),
                Role.of(claims.path(LTI + "roles")),
                courseId,
                User.text(course.path("title")).orElse(courseId),
                service(claims.path(ROSTER).path("context_memberships_url"), platform),
                User.text(claims.path(LTI + "launch_presentation").path("locale"))
                        .flatMap(locale -> Words.parse(Language.class, locale.replaceFirst("[-_].*", ""))),
                request);
    }

    private JsonNode signedClaims(String text, Platform platform) {
        JWSObject token;
        try {
            token = JWSObject.parse(text);
        } catch (ParseException notSigned) {
            throw new LtiFailure(LtiFailure.Cause.MALFORMED);
        }
        if (!JWSAlgorithm.RS256.equals(token.getHeader().getAlgorithm())) {
            throw new LtiFailure(
                    LtiFailure.Cause.ALGORITHM, token.getHeader().getAlgorithm().getName());
        }
        if (!keys.signed(platform, token)) {
            throw new LtiFailure(LtiFailure.Cause.SIGNATURE);
        }
        return PlatformHttp.object(token.getPayload().toString())
                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.MALFORMED));
    }

    /** A token meant for several must say which of them asked for it. */
    private static void requireAudience(JsonNode claims, String clientId) {
        JsonNode audience = claims.path("aud");
        JsonNode ours = audience;
        for (JsonNode each : audience) {
            if (audience.isArray() && clientId.equals(each.textValue())) {
                ours = each;
            }
        }
        require(ours, clientId, LtiFailure.Cause.AUDIENCE);
        if (audience.size() > 1 || claims.has("azp")) {
            require(claims.path("azp"), clientId, LtiFailure.Cause.AUDIENCE);
        }
    }

    private void requireFresh(JsonNode claims) {
        long now = clock.instant().getEpochSecond();
        long leeway = CLOCKS_DIFFER.toSeconds();
        if (claims.path("exp").asLong(Long.MIN_VALUE) <= now - leeway
                || claims.path("iat").asLong(Long.MAX_VALUE) > now + leeway
                || claims.path("nbf").asLong(now) > now + leeway) {
            throw new LtiFailure(LtiFailure.Cause.EXPIRED);
        }
    }

    private static Launch.Request request(JsonNode claims, Platform platform) {
        String type = claims.path(LTI + "message_type").asText();
        JsonNode activity = claims.path(LTI + "resource_link");
        JsonNode picking = claims.path(DEEP_LINKING + "deep_linking_settings");
        return switch (type) {
            case "LtiResourceLinkRequest" ->
                new Launch.Opening(
                        needed(activity.path("id"), "resource_link.id"),
                        User.text(activity.path("title")).orElse(""),
                        User.text(claims.path(LTI + "custom").path(DeepLink.ASSIGNMENT)),
                        service(claims.path(GRADES).path("lineitem"), platform));
            case "LtiDeepLinkingRequest" ->
                new Launch.Picking(
                        service(picking.path("deep_link_return_url"), platform)
                                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.INCOMPLETE, "deep_link_return_url")),
                        Optional.ofNullable(picking.path("data").textValue()));
            default -> throw new LtiFailure(LtiFailure.Cause.MESSAGE_TYPE, type);
        };
    }

    private static Optional<URI> service(JsonNode url, Platform platform) {
        return Optional.ofNullable(url.textValue())
                .filter(text -> !text.isEmpty())
                .map(text -> Urls.at(platform.origin(), text));
    }

    /** An id is compared and given back, so it is never tidied. */
    static String needed(JsonNode id, String name) {
        if (User.text(id).isEmpty()) {
            throw new LtiFailure(LtiFailure.Cause.INCOMPLETE, name);
        }
        return id.asText();
    }

    private static void require(JsonNode claim, String expected, LtiFailure.Cause otherwise) {
        if (!claim.isValueNode() || !claim.asText().equals(expected)) {
            throw new LtiFailure(otherwise, claim.asText());
        }
    }
}
