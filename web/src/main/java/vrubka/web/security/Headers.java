package vrubka.web.security;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What every response tells the browser not to do. */
public final class Headers {
    public static final String POLICY = "Content-Security-Policy";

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
            "X-Frame-Options",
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

    /** Formulas set the heights of their roots and brackets in style attributes. */
    private static String policy(String styleHashes) {
        return "default-src 'none'; script-src 'self'; style-src 'self'" + styleHashes
                + "; style-src-attr 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; form-action 'self'"
                + "; base-uri 'none'; frame-ancestors 'none'";
    }
}
