package vrubka.web.lti.protocol;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The addresses that may be fetched or sent to, and their parts. */
public final class Urls {
    private static final int LONGEST = 2000;
    private static final int LAST_PORT = 65_535;
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private Urls() {}

    /**
     * An https address, or an http one on this computer.
     *
     * @throws LtiFailure if it is anything else
     */
    public static URI safe(String text) {
        try {
            var url = new URI(text.strip());
            if (text.length() <= LONGEST
                    && url.getHost() != null
                    && url.getPort() <= LAST_PORT
                    && url.getRawUserInfo() == null
                    && url.getRawFragment() == null
                    && ("https".equalsIgnoreCase(url.getScheme())
                            || ("http".equalsIgnoreCase(url.getScheme())
                                    && LOOPBACK.matcher(url.getHost()).matches()))) {
                return url;
            }
        } catch (URISyntaxException notAnAddress) {
            // Refused below, as any other.
        }
        throw new LtiFailure(LtiFailure.Cause.UNSAFE_ADDRESS, text);
    }

    /**
     * The same, at this origin.
     *
     * @throws LtiFailure if it is elsewhere
     */
    public static URI at(String origin, String text) {
        URI url = safe(text);
        if (!origin(url).equals(origin)) {
            throw new LtiFailure(LtiFailure.Cause.FOREIGN_ADDRESS, origin(url));
        }
        return url;
    }

    /** As a browser writes it. */
    public static String origin(URI url) {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        boolean usual = url.getPort() < 0 || url.getPort() == (scheme.equals("https") ? 443 : 80);
        return scheme + "://" + url.getHost().toLowerCase(Locale.ROOT) + (usual ? "" : ":" + url.getPort());
    }

    static String form(Map<String, String> fields) {
        return new TreeMap<>(fields)
                .entrySet().stream()
                        .map(field ->
                                field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&"));
    }
}
