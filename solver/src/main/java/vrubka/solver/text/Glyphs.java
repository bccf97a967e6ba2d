package vrubka.solver.text;

import java.util.regex.Pattern;

/** Characters that look alike, or look like nothing. */
public final class Glyphs {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String ON_THE_LINE = "0123456789-+";
    private static final String CYRILLIC_TWINS = "авеёкмнорстухі";
    private static final String LATIN_TWINS = "abeekmhopctyxi";

    /** Fillers that Unicode counts as letters or symbols, and the variation selectors of phone keyboards. */
    private static final char[] FILLERS = {0x034F, 0x115F, 0x1160, 0x2800, 0x3164, 0xFE0E, 0xFE0F, 0xFFA0, 0xFFFC};

    private Glyphs() {}

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    public static boolean isInvisible(int c) {
        for (char filler : FILLERS) {
            if (c == filler) {
                return true;
            }
        }
        return !isSpace(c) && (Character.getType(c) == Character.FORMAT || Character.isISOControl(c));
    }

    public static boolean isBlank(int c) {
        return isSpace(c) || isInvisible(c);
    }

    public static boolean isDash(int c) {
        return Character.getType(c) == Character.DASH_PUNCTUATION || "−˗⁃➖─".indexOf(c) >= 0;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The Latin letter that a Cyrillic one looks like, in the same case; any other character as it is. */
    public static int latinTwin(int c) {
        int twin = CYRILLIC_TWINS.indexOf(Character.toLowerCase(c));
        if (twin < 0) {
            return c;
        }
        return Character.isUpperCase(c) ? Character.toUpperCase(LATIN_TWINS.charAt(twin)) : LATIN_TWINS.charAt(twin);
    }

    /** In lower case, with Latin letters for the Cyrillic ones that look like them. */
    public static String folded(String text) {
        var folded = new StringBuilder();
        text.codePoints().forEach(c -> folded.appendCodePoint(Character.toLowerCase(latinTwin(c))));
        return folded.toString();
    }

    /** Matches folded text, though it is spelt naturally. It may use no escape with a capital letter. */
    public static Pattern pattern(String regex) {
        return Pattern.compile(folded(regex));
    }

    /** The text without invisible characters, with plain single spaces and with hyphens for every dash. */
    public static String plain(String typed) {
        if (isBareAscii(typed)) {
            return typed;
        }
        var plain = new StringBuilder();
        typed.codePoints().filter(c -> !isInvisible(c)).forEach(c -> {
            if (!isSpace(c)) {
                // Full-width forms stand at a fixed distance from ASCII.
                int narrow = c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c;
                plain.appendCodePoint(isDash(c) ? '-' : narrow);
            } else if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
                plain.append(' ');
            }
        });
        return plain.toString().strip();
    }

    /** As most keys and numbers are. */
    private static boolean isBareAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** With ^ for every power, * for every product, one degree sign and no closing punctuation. */
    public static String respelled(String plain) {
        var text = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                text.append(raised ? "" : "^").append(ON_THE_LINE.charAt(superscript));
            } else {
                // A figure after a raised one is not part of the power.
                text.append(raised && isDigit(c) ? " " : "").append("·⋅∙•×✕✖∗".indexOf(c) >= 0 ? '*' : c);
            }
            raised = superscript >= 0;
        }
        return text.toString()
                .replace("**", "^")
                .replace("^^", "^")
                .replace("^-^", "^-")
                .replaceAll("[º˚]", "°")
                .replace("℃", "°C")
                .replaceAll("[∕⁄]", "/")
                .replaceFirst(" ?[.,;]$", "");
    }
}
