package vrubka.course.table;

import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** What the readers of HTML and XML tables have in common. */
final class Elements {
    private static final Set<String> BREAKS =
            Set.of("br", "p", "div", "text:p", "text:h", "text:s", "text:tab", "text:line-break");
    private static final Set<String> ASIDES = Set.of("office:annotation", "text:note", "comment", "ss:comment");
    private static final int LARGEST_COUNT = 1 << 20;

    private Elements() {}

    static CellText cell(Element cell, Predicate<Element> strikesOut) {
        String whole = text(cell, element -> false);
        return whole.isBlank() ? CellText.EMPTY : CellText.of(whole, text(cell, strikesOut));
    }

    /** An attribute that counts rows or columns. */
    static int count(Element element, String attribute, int otherwise) {
        String value = element.attr(attribute).strip();
        return value.matches("0*[1-9]\\d{0,8}") ? Math.min(Integer.parseInt(value), LARGEST_COUNT) : otherwise;
    }

    private static String text(Element cell, Predicate<Element> leftOut) {
        var text = new StringBuilder();
        cell.filter((Node node, int depth) -> {
            if (node instanceof TextNode words) {
                text.append(words.getWholeText());
            } else if (node instanceof Element element) {
                if (ASIDES.contains(element.normalName()) || leftOut.test(element)) {
                    return NodeFilter.FilterResult.SKIP_ENTIRELY;
                }
                text.append(BREAKS.contains(element.normalName()) ? " " : "");
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        return text.toString();
    }
}
