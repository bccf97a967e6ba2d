package vrubka.web.security;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What every response tells the browser not to do. */
public final class Headers {
    public static final String POLICY = "Content-Security-Policy";
    public static final String FRAMES = "X-Frame-Options";

    private static final String NO_FRAMES = "frame-ancestors 'none'";
    private static final String OWN_FORMS = "form-action 'self'";
    private static final Pattern STYLE = Pattern.compile("(?s)<style>(.*?)</style>");

    /** Links are secrets and pages are personal: neither goes to another site, a cache or a search engine. */
    public static final Map<String, String> ALWAYS = Map.of(
            POLICY,
            policy(""),
            "Referrer-Policy",
            "no-referrer",
            "Cache-Control",
            "no-store",
            "X-Content-Type-Options",
            "nosniff",
            FRAMES,
            "DENY",
            "X-Robots-Tag",
            "noindex, nofollow",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    private Headers() {}

    /** The policy for a document of ours that carries its own style sheet. */
    public static String policyFor(String document) {
        return policy(STYLE.matcher(document)
                .results()
                .map(style -> RandomTokens.sha256(style.group(1).getBytes(StandardCharsets.UTF_8)))
                .map(hash -> " 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'")
                .collect(Collectors.joining()));
    }

    /** The same policy for a page that these origins may show in a frame. */
    public static String framedBy(String policy, List<String> origins) {
        return policy.replace(NO_FRAMES, "frame-ancestors " + String.join(" ", origins));
    }

    /** The policy for a page whose form goes to another origin. */
    public static String postingTo(String origin) {
        return policy("").replace(OWN_FORMS, OWN_FORMS + " " + origin);
    }

    /** Formulas set the heights of their roots and brackets in style attributes. */
    private static String policy(String styleHashes) {
        return "default-src 'none'; script-src 'self'; style-src 'self'" + styleHashes
                + "; style-src-attr 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; " + OWN_FORMS
                + "; base-uri 'none'; " + NO_FRAMES;
    }
}
