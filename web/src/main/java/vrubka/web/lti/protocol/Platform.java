package vrubka.web.lti.protocol;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import vrubka.course.table.CellText;

/**
 * A Moodle site in which we are registered as a tool.
 *
 * @param issuer its address, exactly as its launches give it
 */
public record Platform(String issuer, String clientId, String deploymentId, URI authUrl, URI tokenUrl, URI keysUrl) {
    /** A site's address from what a teacher pastes, which may be that of any page of its Moodle. */
    public static String siteOf(String typed) {
        String address = CellText.tidy(typed);
        return (address.contains("://") ? address : "https://" + address)
                .replaceFirst("[?#].*", "")
                .replaceFirst("(?<=[^/])/(my|(my|course|mod|admin|login|user)/.*\\.php|index\\.php)?/?$", "");
    }

    /** Tells it from any other, in the database and in forms. */
    public String id() {
        return issuer + " " + clientId;
    }

    /** Where its pages come from, and the only place at which a launch may name a service. */
    public String origin() {
        return Urls.origin(URI.create(issuer));
    }

    /** Where the browser is sent to fetch a launch. Moodle finds the user and the activity by the two hints. */
    public String authRequest(ToolUrls tool, String state, String nonce, String hint, Optional<String> messageHint) {
        var query = new HashMap<>(Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                clientId,
                "redirect_uri",
                tool.launch(),
                "login_hint",
                hint,
                "state",
                state,
                "nonce",
                nonce));
        messageHint.ifPresent(given -> query.put("lti_message_hint", given));
        return authUrl.toASCIIString() + (authUrl.getRawQuery() == null ? "?" : "&") + Urls.form(query);
    }
}
