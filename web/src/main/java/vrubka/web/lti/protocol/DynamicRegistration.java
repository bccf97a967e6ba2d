package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.io.Json;

/** Registers us with a platform whose administrator has pasted our registration address into it. */
public record DynamicRegistration(PlatformHttp http, ToolUrls tool) {
    private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private static final String JSON = "application/json";

    /**
     * Reads the platform's configuration, and sends it ours.
     *
     * @param origin the one that the teacher named; nothing is asked of any other
     * @throws LtiFailure if the platform does not take us
     */
    public Platform register(String origin, String configurationUrl, Optional<String> token, String name) {
        JsonNode offered = http.send(PlatformHttp.get(Urls.at(origin, configurationUrl), JSON))
                .json();
        Function<String, URI> url = key -> Urls.at(origin, LaunchCheck.needed(offered.path(key), key));
        String issuer = url.apply("issuer").toString();
        if (!configurationUrl.startsWith(issuer.replaceFirst("/?$", "/"))) {
            throw new LtiFailure(LtiFailure.Cause.ISSUER, issuer);
        }
        URI auth = url.apply("authorization_endpoint");
        URI tokens = url.apply("token_endpoint");
        URI keys = url.apply("jwks_uri");
        HttpRequest.Builder request =
                PlatformHttp.post(url.apply("registration_endpoint"), JSON, Json.line(configuration(name)));
        token.filter(PlatformHttp::isToken).ifPresent(given -> request.header("Authorization", "Bearer " + given));
        JsonNode taken = http.send(request).json();
        return new Platform(
                issuer,
                LaunchCheck.needed(taken.path("client_id"), "client_id"),
                LaunchCheck.needed(taken.path(TOOL).path("deployment_id"), "deployment_id"),
                auth,
                tokens,
                keys);
    }

    private Map<String, Object> configuration(String name) {
        return Map.of(
                "application_type",
                "web",
                "client_name",
                name,
                "response_types",
                List.of("id_token"),
                "grant_types",
                List.of("implicit", "client_credentials"),
                "initiate_login_uri",
                tool.login(),
                "redirect_uris",
                List.of(tool.launch()),
                "jwks_uri",
                tool.keys(),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                Services.SCORE_SCOPE + " " + Services.ROSTER_SCOPE,
                TOOL,
                Map.of(
                        // Moodle compares it with the host and port of the target.
                        "domain", tool.base().replaceFirst("^\\w+://(www\\.)?([^/]*).*", "$2"),
                        "target_link_uri", tool.launch(),
                        "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
                        "messages",
                                List.of(Map.of("type", "LtiDeepLinkingRequest", "target_link_uri", tool.launch()))));
    }
}
