package vrubka.templates.typeset;

/** Well-formed markup that a template prints as it is. Every string beside it is escaped. */
public record Html(String source) {
    /** A message, with its subscripts and superscripts set. */
    public static Html of(String markup) {
        if (markup.indexOf('{') < 0) {
            return new Html(escape(markup));
        }
        var html = new StringBuilder();
        for (Run run : Run.parse(markup)) {
            String text = escape(run.text());
            html.append(
                    switch (run.level()) {
                        case BASE -> text;
                        case SUB -> "<sub>" + text + "</sub>";
                        case SUPER -> "<sup>" + text + "</sup>";
                    });
        }
        return new Html(html.toString());
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
