package vrubka.grader.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import vrubka.solver.text.InputException;

/** Turns a user's file into text, in whichever encoding an editor or a spreadsheet saved it. */
public final class TextDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODED = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    /**
     * Reads UTF-8 and UTF-16 with or without a byte order mark, Windows-1251, and CP866, KOI8-R, Mac Cyrillic or
     * Windows-1252 where the letters leave no doubt. The mark is dropped and line ends are kept.
     *
     * @throws InputException if the bytes are not text
     */
    public static String decode(byte[] bytes) {
        Optional<Charset> wide = utf16(bytes);
        String text = trimmed(new String(bytes, wide.orElse(UTF_8)));
        if (isBinary(text)) {
            throw new InputException(ReadingMessages.that("file.binary"));
        }
        int broken = text.indexOf(UNDECODED);
        if (broken < 0 || (wide.isEmpty() && Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes))) {
            return text;
        }
        if (wide.isPresent() || isMostlyUnicode(text)) {
            throw ReadingMessages.refusal(text, broken, ReadingMessages.that("file.damaged"));
        }
        int start = startsWith(bytes, 0xEF, 0xBB) && bytes.length > 2 ? 3 : 0;
        return trimmed(CodePages.decode(bytes, start));
    }

    private static Optional<Charset> utf16(byte[] bytes) {
        // Latin and Cyrillic letters have the high bytes 0 and 4, which no narrow text holds.
        int[] high = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0 || bytes[i] == 4) {
                high[i % 2]++;
            }
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return Optional.of(UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(UTF_16BE);
        }
        if (Math.abs(high[1] - high[0]) > bytes.length / 4) {
            return Optional.of(high[1] > high[0] ? UTF_16LE : UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    private static String trimmed(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        int end = text.endsWith(String.valueOf(DOS_END_OF_FILE)) ? text.length() - 1 : text.length();
        return text.substring(start, end);
    }

    /** A stray control character comes with pasted text; many of them, or a zero, do not. */
    private static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i))) {
                controls++;
            }
        }
        return text.indexOf(0) >= 0 || controls > Math.max(2, text.length() / 50);
    }

    /** Text in a code page seldom forms a valid UTF-8 sequence by chance. */
    private static boolean isMostlyUnicode(String text) {
        long broken = text.chars().filter(c -> c == UNDECODED).count();
        long decoded = text.chars().filter(c -> c > 0x7F).count() - broken;
        return decoded >= 4 * broken;
    }
}
