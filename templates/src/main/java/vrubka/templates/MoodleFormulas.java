package vrubka.templates;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites typeset formulas so that they read rightly with or without their styles. A site with {@code forceclean} drops
 * {@code display}, {@code box-shadow}, {@code position} and {@code transform}. So these alone stack a fraction and hide
 * its slash and brackets, and without them it is an ordinary formula on one line.
 */
final class MoodleFormulas {
    private static final String STACK = "display:inline-grid;text-align:center;vertical-align:middle";
    private static final String BAR = "box-shadow:0 1px";
    private static final String TALL = "display:inline-block;transform:scaleY(2.2)";

    private static final Map<String, String> FENCES =
            Map.of("round", "()", "modulus", "||", "ceiling", "⌈⌉", "floor", "⌊⌋");

    private static final Pattern SUM = Pattern.compile("[+−/]");
    private static final Pattern COMPOUND = Pattern.compile("[+−/·×\\h]");

    /** What may stand on either side of a fraction with no doubt about where it begins and ends. */
    private static final Pattern BEFORE = Pattern.compile("(?s)(.*[=≈≤≥<>+−(|⌈⌊;:])?\\h*");

    private static final Pattern AFTER = Pattern.compile("(?s)\\h*([=≈≤≥<>+−)|⌉⌋;,.—].*)?");

    private MoodleFormulas() {}

    static void rewrite(Element page) {
        page.select(".fence").forEach(MoodleFormulas::fence);
        page.select(".root").forEach(MoodleFormulas::root);
        page.select(".raised")
                .forEach(power -> power.attr("style", isNested(power) ? "" : "position:relative;top:-.7em"));
        // The innermost first, so that an outer one sees their slashes.
        List<Element> fractions = page.select(".frac");
        for (int i = fractions.size() - 1; i >= 0; i--) {
            fraction(fractions.get(i));
        }
        page.select("[style='']").removeAttr("style");
    }

    /** Whether each child is a storey of a fraction. */
    static boolean isStack(Element element) {
        return element.attr("style").equals(STACK);
    }

    private static void fence(Element fence) {
        FENCES.forEach((kind, signs) -> {
            if (fence.hasClass(kind)) {
                fence.text(fence.hasClass("opening") ? signs.substring(0, 1) : signs.substring(1));
            }
        });
        fence.attr("style", isNested(fence) ? "" : TALL);
    }

    /** An editor in Moodle may drop inline SVG, so the sign is a letter. */
    private static void root(Element root) {
        Element radicand = root.child(1);
        boolean tall = !isNested(root) && !radicand.select(".frac").isEmpty();
        root.child(0).replaceWith(new Element("span").text("√").attr("style", tall ? TALL : ""));
        radicand.attr("style", "display:inline-block;box-shadow:0 -1px");
        if (!radicand.select(".frac").isEmpty()
                || COMPOUND.matcher(radicand.wholeText()).find()) {
            radicand.prependChild(sign("(", true)).appendChild(sign(")", true));
        }
    }

    /** One within another is always on one line: two storeys are all that can be centred on the bar. */
    private static void fraction(Element fraction) {
        boolean stacked = !isNested(fraction);
        Element top = fraction.child(0);
        Element bottom = fraction.child(1);
        boolean sum = SUM.matcher(top.wholeText()).find();
        boolean compound = COMPOUND.matcher(bottom.wholeText()).find();
        boolean crowded = !BEFORE.matcher(text(fraction.previousSibling())).matches()
                || !AFTER.matcher(text(fraction.nextSibling())).matches();
        top.before(sign((crowded ? "(" : "") + (sum ? "(" : ""), stacked));
        top.after(sign((sum ? ")" : "") + (stacked ? " / " : "/") + (compound ? "(" : ""), stacked));
        bottom.after(sign((compound ? ")" : "") + (crowded ? ")" : ""), stacked));
        top.attr("style", stacked ? BAR : "");
        fraction.attr("style", stacked ? STACK : "");
    }

    private static boolean isNested(Element element) {
        return element.parents().stream().anyMatch(outer -> outer.hasClass("frac"));
    }

    private static Node sign(String text, boolean hidden) {
        return hidden && !text.isEmpty()
                ? new Element("span").attr("style", "display:none").text(text)
                : new TextNode(text);
    }

    private static String text(@Nullable Node node) {
        return node instanceof Element element
                ? element.wholeText()
                : node instanceof TextNode words ? words.getWholeText() : "";
    }
}
