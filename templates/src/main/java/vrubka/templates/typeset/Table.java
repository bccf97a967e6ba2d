package vrubka.templates.typeset;

import java.util.List;

/** A table of a worked solution. Every string may hold {@code R_{c}} markup; the first cell of a row names it. */
public record Table(String caption, List<String> header, List<List<String>> rows) {}
