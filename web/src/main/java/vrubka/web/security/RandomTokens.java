package vrubka.web.security;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.regex.Pattern;

/** Words that nobody can guess. */
public final class RandomTokens {
    /** Five bits a letter, and none that is misread on paper. */
    private static final String LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";

    private static final int LENGTH = 26;
    private static final Pattern TOKEN = Pattern.compile("[" + LETTERS + "]{" + LENGTH + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomTokens() {}

    /** 130 random bits. */
    public static String fresh() {
        return letters(LENGTH);
    }

    /** The text with whatever looks like a token blotted out. */
    public static String hidden(String text) {
        return TOKEN.matcher(text).replaceAll("…");
    }

    public static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /** Takes as long wherever the two differ. */
    public static boolean same(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    static String letters(int count) {
        var word = new StringBuilder();
        RANDOM.ints(count, 0, LETTERS.length()).forEach(index -> word.append(LETTERS.charAt(index)));
        return word.toString();
    }
}
