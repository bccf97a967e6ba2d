package vrubka.templates;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/**
 * Makes the markup of our documents stand in a page of Moodle, which has none of our style sheets. A style is paid for
 * at every use, so cells have none. Classes and attributes outlive Moodle's cleaning; some styles do not.
 */
final class MoodleHtml {
    private static final Map<String, String> STYLES = Map.of(
            "table", "border-collapse:collapse;margin:.8em 0;text-align:left",
            "caption", "caption-side:top;color:inherit;font-size:1em;font-weight:bold;text-align:left",
            "h3", "font-size:1.15em",
            "h4", "font-size:1em;font-weight:bold",
            ".formula", "margin:.2em 1em .7em",
            ".notes", "margin:0 1.2em .7em;font-size:.85em",
            ".scroll", "overflow-x:auto",
            ".paragraph > p", "margin:0");

    /** Bootstrap's, which every theme of Moodle has. The border and the padding stand in for them elsewhere. */
    private static final String TABLE_CLASSES = "table table-sm table-bordered w-auto";

    private static final Pattern INDENT = Pattern.compile("\\s*\\n\\s*");

    private MoodleHtml() {}

    static String of(String html) {
        Document page = Jsoup.parse(html, "", Parser.xmlParser());
        MoodleFormulas.rewrite(page);
        STYLES.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(rule -> page.select(rule.getKey()).attr("style", rule.getValue()));
        page.select(".conclusion > p, .paragraph > p:only-child").removeAttr("style");
        page.select(".paragraph").unwrap();
        page.select("td.value").forEach(cell -> cell.appendChild(holding("b", cell)));
        // A theme makes every heading cell bold, and these are whole sentences.
        page.select("th[scope=row]").removeAttr("scope").tagName("td");
        page.select("[class]").removeAttr("class");
        page.select("span").stream()
                .filter(span -> span.attributesSize() == 0)
                .filter(span -> !MoodleFormulas.isStack(Objects.requireNonNull(span.parent())))
                .toList()
                .forEach(Element::unwrap);
        page.select("table, thead, tbody, tr").forEach(part -> part.textNodes().forEach(Node::remove));
        page.select("table").attr("class", TABLE_CLASSES).attr("border", "1").attr("cellpadding", "4");
        page.select("img").attr("class", "img-fluid");
        String text = page.html().replace("&#xa0;", "\u00a0");
        return page.select("pre").isEmpty() ? INDENT.matcher(text).replaceAll("\n") : text;
    }

    private static Element holding(String tag, Element from) {
        return new Element(tag).appendChildren(from.childNodes());
    }
}
