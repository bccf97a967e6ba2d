package vrubka.course.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A cell's text as it is shown, tidied.
 *
 * @param struck whether all of it is struck out; where only some words are, the text is what is left
 * @param inherited whether the text is that of a merged cell which begins in a row above
 */
public record CellText(String text, boolean struck, boolean inherited) {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    // The zero-width joiner stays: it holds emoji together.
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200D]]");

    static final CellText EMPTY = of("");

    public CellText {
        text = tidy(text);
    }

    static CellText of(String text) {
        return new CellText(text, false, false);
    }

    /** From all the text, and the part of it that is not struck out. */
    static CellText of(String whole, String standing) {
        return tidy(standing).isEmpty() ? new CellText(whole, !tidy(whole).isEmpty(), false) : of(standing);
    }

    /** Composed letters, single plain spaces, nothing invisible. */
    public static String tidy(String text) {
        if (isPlainWord(text)) {
            return text;
        }
        String spaced = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
    }

    /** Most cells are, and a large sheet has a million. */
    private static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if ((symbol <= ' ' || symbol > '~') && (symbol < 'А' || symbol > 'я')) {
                return false;
            }
        }
        return true;
    }
}
