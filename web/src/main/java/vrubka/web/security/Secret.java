package vrubka.web.security;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The teacher's secret. It is 100 random bits and never a word of their choosing, so a plain hash keeps it. */
public final class Secret {
    private static final int GROUPS = 5;
    private static final int GROUP_LENGTH = 4;

    private Secret() {}

    public static String fresh() {
        return Stream.generate(() -> RandomTokens.letters(GROUP_LENGTH))
                .limit(GROUPS)
                .collect(Collectors.joining("-"));
    }

    /** The same in any letter case, and with or without the hyphens. */
    public static String hash(String typed) {
        String plain = typed.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v-]", "");
        return HexFormat.of().formatHex(RandomTokens.sha256(plain.getBytes(StandardCharsets.UTF_8)));
    }
}
