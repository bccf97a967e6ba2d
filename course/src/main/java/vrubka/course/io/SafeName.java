package vrubka.course.io;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Turns a name that came from outside into that of one file, which Windows too can hold. */
public final class SafeName {
    /** Two bytes a Russian letter stay within the 255 that file systems allow. */
    private static final int LONGEST = 80;

    private static final Pattern DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private SafeName() {}

    /** Without the folders before it. A long one keeps its ending. */
    public static String ofFile(String given) {
        return of(given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1));
    }

    public static String of(String given) {
        String name =
                Normalizer.normalize(given, Normalizer.Form.NFC).replaceAll("[\\\\/:*?\"<>|\\p{C}\\p{So}&&[^№°]]", "_");
        if (name.length() > LONGEST) {
            name = name.substring(0, LONGEST - 20) + name.substring(name.length() - 20);
        }
        name = name.replaceAll("\\p{Cs}", "_").replaceAll("^[. ]+|[. ]+$", "");
        return name.isEmpty() || DEVICE.matcher(name).matches() ? "_" + name : name;
    }
}
