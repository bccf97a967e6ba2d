package vrubka.grader.reading;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the one-byte Russian encodings apart by how much like Russian each reading looks. */
final class CodePages {
    private static final String BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
    private static final String TYPOGRAPHY = "«»“”„‘’–—№°·…\u00A0";
    private static final Pattern ASCII = Pattern.compile("\\p{ASCII}+");

    /** Windows-1251 and KOI8-R read each other's «Иванов» as «йЧБОПЧ». */
    private static final Pattern SWAPPED_CASE = Pattern.compile("[а-я][А-Я]{3,}");

    private static final int SAMPLE = 20_000;

    /** Another reading displaces Windows-1251 only when it is less odd by a fifth and by this much more. */
    private static final int MARGIN = 50;

    private CodePages() {}

    static String decode(byte[] bytes, int start) {
        String best = read(bytes, start, "windows-1251");
        int toBeat = oddness(best) * 4 / 5 - MARGIN;
        for (String name : List.of("IBM866", "KOI8-R")) {
            String text = read(bytes, start, name);
            int oddness = oddness(text);
            if (oddness < toBeat) {
                best = text;
                toBeat = oddness;
            }
        }
        return best;
    }

    private static String read(byte[] bytes, int start, String charset) {
        return new String(bytes, start, bytes.length - start, Charset.forName(charset));
    }

    /** Each word counts once, so that a unit repeated on every line does not decide. */
    private static int oddness(String text) {
        return Arrays.stream(ASCII.split(text.substring(0, Math.min(text.length(), SAMPLE))))
                .distinct()
                .mapToInt(word -> word.chars().map(CodePages::rarity).sum()
                        + (SWAPPED_CASE.matcher(word).matches() ? 15 * word.length() : 0))
                .sum();
    }

    private static int rarity(int symbol) {
        int rank = BY_FREQUENCY.indexOf(Character.toLowerCase(symbol));
        if (rank >= 0) {
            return rank;
        }
        return TYPOGRAPHY.indexOf(symbol) >= 0 ? 12 : 60;
    }
}
