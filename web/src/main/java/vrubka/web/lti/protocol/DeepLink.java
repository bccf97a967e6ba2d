package vrubka.web.lti.protocol;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import vrubka.web.security.RandomTokens;

/** Our answer to "Select content": an activity that opens one assignment and has a column in the gradebook. */
public record DeepLink(ToolKey key, ToolUrls tool, Platform platform, Launch.Picking request) {
    /** The custom parameter in which Moodle keeps the choice. */
    static final String ASSIGNMENT = "assignment";

    /** The instructor may think for so long. */
    private static final Duration LIFE = Duration.ofMinutes(30);

    /** The value of the form field {@code JWT}. */
    public String to(String assignment, String title, Instant now) {
        Map<String, Object> item = Map.of(
                "type", "ltiResourceLink",
                "title", title,
                "url", tool.launch(),
                "custom", Map.of(ASSIGNMENT, assignment),
                "lineItem", Map.of("scoreMaximum", Services.FULL_SCORE, "label", title));
        return key.sign(
                new JWTClaimsSet.Builder()
                        .issuer(platform.clientId())
                        .audience(platform.issuer())
                        .claim("nonce", RandomTokens.fresh())
                        .claim(LaunchCheck.LTI + "deployment_id", platform.deploymentId())
                        .claim(LaunchCheck.LTI + "message_type", "LtiDeepLinkingResponse")
                        .claim(LaunchCheck.LTI + "version", LaunchCheck.VERSION)
                        .claim(LaunchCheck.DEEP_LINKING + "content_items", List.of(item))
                        .claim(LaunchCheck.DEEP_LINKING + "data", request.data().orElse(null)),
                now,
                LIFE);
    }
}
