package vrubka.web.lti.protocol;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.web.security.Throttle;

/** The keys with which platforms sign, fetched again when they are old or a signature fits none. */
final class PlatformKeys {
    /** A key that a platform has withdrawn is believed for no longer than this. */
    private static final Duration LIFE = Duration.ofMinutes(10);

    private record Fetched(JWKSet keys, Instant stale) {}

    private final Map<URI, Fetched> fetched = new ConcurrentHashMap<>();
    private final PlatformHttp http;
    private final Clock clock;

    /** Anybody can send a forged launch, and must not thereby set us on the platform. */
    private final Throttle refetches;

    PlatformKeys(PlatformHttp http, Clock clock) {
        this.http = http;
        this.clock = clock;
        this.refetches = new Throttle(5, Duration.ofSeconds(10), clock);
    }

    boolean signed(Platform platform, JWSObject token) {
        URI url = platform.keysUrl();
        Fetched known = fetched.get(url);
        if (known != null && clock.instant().isBefore(known.stale())) {
            if (fits(known.keys(), token)) {
                return true;
            }
            if (!refetches.admits(url.toString())) {
                return false;
            }
        }
        return fits(fetch(url), token);
    }

    private JWKSet fetch(URI url) {
        PlatformHttp.Reply reply = http.send(PlatformHttp.get(url, "application/json"));
        try {
            JWKSet keys = JWKSet.parse(reply.json().toString());
            fetched.put(url, new Fetched(keys, clock.instant().plus(LIFE)));
            return keys;
        } catch (ParseException notKeys) {
            throw reply.unreadable();
        }
    }

    private static boolean fits(JWKSet keys, JWSObject token) {
        String id = token.getHeader().getKeyID();
        return keys.getKeys().stream()
                .filter(key -> id == null || id.equals(key.getKeyID()))
                .anyMatch(key -> key instanceof RSAKey rsa && verifies(rsa, token));
    }

    private static boolean verifies(RSAKey key, JWSObject token) {
        try {
            return token.verify(new RSASSAVerifier(key));
        } catch (JOSEException unusableKey) {
            return false;
        }
    }
}
