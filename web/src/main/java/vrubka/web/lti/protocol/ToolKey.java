package vrubka.web.lti.protocol;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import vrubka.web.security.RandomTokens;

/** The key with which we sign what we send to platforms. */
public final class ToolKey {
    private static final int BITS = 2048;
    private static final int PEM_LINE = 64;
    private static final int ALIAS_BYTES = 10;

    private final RSAKey key;

    private ToolKey(RSAKey key) {
        this.key = key;
    }

    public static ToolKey fresh() {
        try {
            return new ToolKey(new RSAKeyGenerator(BITS)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate());
        } catch (JOSEException e) {
            throw noRsa(e);
        }
    }

    public static ToolKey parse(String stored) {
        try {
            return new ToolKey(RSAKey.parse(stored));
        } catch (ParseException e) {
            throw new IllegalStateException("The stored key is not one that was written", e);
        }
    }

    /** With its private half. */
    public String stored() {
        return key.toJSONString();
    }

    /** A lasting name for a text, from which nobody without this key can guess the text. */
    public String alias(String text) {
        byte[] hash = RandomTokens.sha256((key.getPrivateExponent() + " " + text).getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(hash, 0, ALIAS_BYTES);
    }

    public String publicKeySet() {
        return new JWKSet(key).toString(true);
    }

    /** For a Moodle that will not fetch the key set, as from a private address or an unusual port. */
    public String publicPem() {
        try {
            return "-----BEGIN PUBLIC KEY-----\n"
                    + Base64.getMimeEncoder(PEM_LINE, new byte[] {'\n'})
                            .encodeToString(key.toRSAPublicKey().getEncoded())
                    + "\n-----END PUBLIC KEY-----";
        } catch (JOSEException e) {
            throw noRsa(e);
        }
    }

    /** Dated a little early, since Moodle refuses a token from what is its future. */
    String sign(JWTClaimsSet.Builder claims, Instant now, Duration life) {
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                claims.issueTime(Date.from(now.minus(LaunchCheck.CLOCKS_DIFFER)))
                        .expirationTime(Date.from(now.plus(life)))
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw noRsa(e);
        }
        return token.serialize();
    }

    private static IllegalStateException noRsa(JOSEException cause) {
        return new IllegalStateException("Every Java runtime has RSA", cause);
    }
}
