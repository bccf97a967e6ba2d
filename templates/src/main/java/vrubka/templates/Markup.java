package vrubka.templates;

import vrubka.templates.typeset.Html;
import vrubka.templates.typeset.Run;

/** Messages mark subscripts and superscripts as {@code R_{c}^{A}}. */
public final class Markup {
    private Markup() {}

    /** For the terminal: R_c^A. */
    public static String plain(String text) {
        return Run.plain(text);
    }

    /** Escaped, with {@code sub} and {@code sup} elements. */
    public static String html(String text) {
        return Html.of(text).source();
    }
}
