package vrubka.web.pages;

import vrubka.solver.text.Language;
import vrubka.templates.typeset.Html;

/** Fits what is made for documents into a page. */
final class DocumentPieces {
    private static final String HEADER_END = "</header>";

    private DocumentPieces() {}

    /** Gives each drawing the switch by which the styles enlarge it. It has no name, so no form sends it. */
    static Html enlargeable(Html piece, Language language) {
        return new Html(piece.source()
                .replace(
                        "<figure>",
                        "<figure><input type=\"checkbox\" class=\"zoom\" autocomplete=\"off\" aria-label=\""
                                + PageWords.message("work.enlarge").in(language) + "\">"));
    }

    /** What follows the header in a document that the built-in templates made. */
    static Html bodyOf(String document) {
        return new Html(document.substring(
                document.indexOf(HEADER_END) + HEADER_END.length(), document.lastIndexOf("</body>")));
    }
}
