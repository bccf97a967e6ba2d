package vrubka.templates.pdf;

import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Restates the parts of a formula that the renderer sets otherwise than a browser. */
final class PaperFormulas {
    private static final Set<String> UNBROKEN = Set.of("frac", "root", "symbol", "raised");
    private static final String OPENING =
            "M9 0L6 4L3.6 9L2 15V25L3.6 31L6 36L9 40L9.6 39.6L7.4 35.6L5.6 31L4.4 25V15L5.6 9L7.4 4.4L9.6 .4Z";
    private static final String CLOSING =
            "M1 0L4 4L6.4 9L8 15V25L6.4 31L4 36L1 40L.4 39.6L2.6 35.6L4.4 31L5.6 25V15L4.4 9L2.6 4.4L.4 .4Z";

    private PaperFormulas() {}

    /** The renderer would break a line before and after an index. */
    static void index(Element index) {
        if (index.parents().stream().anyMatch(parent -> UNBROKEN.contains(parent.className()))) {
            return;
        }
        Element word = index.previousSibling() instanceof Element before && before.hasClass("unbroken")
                ? before
                : new Element("span").addClass("unbroken");
        if (index.previousSibling() instanceof TextNode before) {
            String text = before.getWholeText();
            int start = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\n')) + 1;
            word.appendText(text.substring(start));
            before.text(text.substring(0, start));
        }
        if (index.nextSibling() instanceof TextNode after) {
            String text = after.getWholeText();
            String tail = text.split("\\s", 2)[0];
            after.text(text.substring(tail.length()));
            index.before(word);
            word.appendChild(index).appendText(tail);
        } else {
            index.before(word);
            word.appendChild(index);
        }
    }

    static void span(Element span) {
        if (span.hasClass("raised")) {
            span.attr("style", span.attr("style").replace("top:-", "vertical-align:"));
            keepWithPrevious(span);
        } else if (span.hasClass("fence")) {
            bracket(span);
        }
    }

    /** The renderer has no elliptic corners, and would leave a bracket alone at the end of a line. */
    private static void bracket(Element bracket) {
        boolean opening = bracket.hasClass("opening");
        if (bracket.hasClass("round")) {
            bracket.attributes().put("viewBox", "0 0 10 40").put("preserveAspectRatio", "none");
            bracket.tagName("svg").attr("class", "fence").appendElement("path").attr("d", opening ? OPENING : CLOSING);
        }
        if (!opening) {
            keepWithPrevious(bracket);
        } else if (bracket.nextSibling() instanceof Element next) {
            keepWithPrevious(next);
        }
    }

    private static void keepWithPrevious(Element element) {
        if (element.previousSibling() instanceof Element previous) {
            Element pair = new Element("span").addClass("unbroken");
            previous.before(pair);
            pair.appendChild(previous).appendChild(element);
        }
    }
}
