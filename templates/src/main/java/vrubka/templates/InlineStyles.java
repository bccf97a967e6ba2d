package vrubka.templates;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.text.Resources;

/** Makes the markup of our documents stand on its own in a page that has none of our style sheets. */
final class InlineStyles {
    private static final String CELL = "border:1px solid #aaa;padding:.15em .5em;";
    private static final Pattern TAG = Pattern.compile("<(\\w+)([^<>]*?)(/?)>");
    private static final Pattern CLASS = Pattern.compile(" class=\"([^\"]*)\"");
    private static final Pattern STYLE = Pattern.compile(" style=\"([^\"]*)\"");
    private static final Pattern RULE = Pattern.compile("(?m)^((?:\\.\\w+|, )+) \\{ (.*) }$");

    /** An editor in Moodle may drop inline SVG. */
    private static final Pattern ROOT_SIGN = Pattern.compile("<svg [^>]*class=\"surd\".*?</svg>");

    private static final Map<String, String> BY_TAG = Map.of(
            "table",
            "border-collapse:collapse;margin:.8em 0;",
            "caption",
            "caption-side:top;color:inherit;font-weight:bold;text-align:left;",
            "th",
            CELL + "font-weight:normal;text-align:left;",
            "td",
            CELL);

    private record Rule(List<String> classes, String style) {}

    private static final List<Rule> RULES = Stream.concat(
                    RULE.matcher(Resources.text("templates/formula.css").orElseThrow())
                            .results()
                            .flatMap(rule -> Stream.of(rule.group(1).split(", ", -1))
                                    .map(selector -> new Rule(
                                            List.of(selector.substring(1).split("\\.", -1)), rule.group(2)))),
                    Stream.of(
                            new Rule(List.of("formula"), "margin:.15em 0 .15em 1.4em;"),
                            new Rule(List.of("notes"), "font-size:.85em;"),
                            new Rule(List.of("paragraph"), "margin:.8em 0;"),
                            new Rule(List.of("scroll"), "overflow-x:auto;"),
                            new Rule(List.of("value"), "font-weight:bold;")))
            .toList();

    private InlineStyles() {}

    /** With every class replaced by its style. */
    static String of(String html) {
        return TAG.matcher(ROOT_SIGN.matcher(html).replaceAll("√")).replaceAll(tag -> {
            String attributes = tag.group(2);
            List<String> classes = List.of(value(CLASS, attributes).split(" ", -1));
            String style = BY_TAG.getOrDefault(tag.group(1), "")
                    + RULES.stream()
                            .filter(rule -> classes.containsAll(rule.classes()))
                            .map(Rule::style)
                            .collect(Collectors.joining())
                    + value(STYLE, attributes);
            String others =
                    STYLE.matcher(CLASS.matcher(attributes).replaceAll("")).replaceAll("");
            return Matcher.quoteReplacement("<" + tag.group(1) + others
                    + (style.isEmpty() ? "" : " style=\"" + style + "\"") + tag.group(3) + ">");
        });
    }

    private static String value(Pattern attribute, String attributes) {
        Matcher found = attribute.matcher(attributes);
        return found.find() ? found.group(1) : "";
    }
}
