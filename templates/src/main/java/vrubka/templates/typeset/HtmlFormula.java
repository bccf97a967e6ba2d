package vrubka.templates.typeset;

import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Words;

/**
 * Writes a formula as inline blocks. Their heights come from the tree, in ems about the level of a fraction's bar, and
 * agree with the line height in {@code formula.css}; so no script or flexbox is needed.
 */
final class HtmlFormula {
    private static final double HALF_LINE = 0.7;
    private static final double BAR_OVER_BASELINE = 0.33;
    private static final double CLEARANCE = 0.05;

    private HtmlFormula() {}

    private record Extent(double above, double below) {
        boolean tall() {
            return above + below > 2.5 * HALF_LINE;
        }

        /** For an empty box that is as tall as this. */
        String style() {
            return "height:" + em(above + below) + ";vertical-align:" + em(BAR_OVER_BASELINE - below);
        }
    }

    static String of(Box box) {
        if (box instanceof Box.Word word) {
            return Html.of(word.markup()).source();
        }
        if (box instanceof Box.Row row) {
            var html = new StringBuilder();
            for (Box item : row.items()) {
                html.append(of(item));
            }
            return html.toString();
        }
        if (box instanceof Box.Fraction fraction) {
            // An inline block stands on the baseline of its last line.
            String drop = "vertical-align:" + em(-extent(fraction.denominator()).above() - CLEARANCE);
            return span(
                    "frac",
                    drop,
                    span("num", "", of(fraction.numerator())) + span("den", "", of(fraction.denominator())));
        }
        if (box instanceof Box.Root root) {
            String sign = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"surd\" style=\""
                    + extent(root).style()
                    + "\" viewBox=\"0 0 10 20\" preserveAspectRatio=\"none\" role=\"img\" aria-label=\"√\">"
                    + "<path d=\"M0 12.4L2.6 11L5.2 17L9.3 0H10V.8L5.3 20H4.7L1.6 12.5L.3 13Z\" fill=\"currentColor\"/></svg>";
            return span("root", "", sign + span("radicand", "", of(root.radicand())));
        }
        if (box instanceof Box.Raised raised) {
            return power(raised.base(), Integer.toString(raised.exponent()).replace('-', '−'));
        }
        // An exponent is plain text, since on paper a subscript inside it would pull it down to the line.
        return box instanceof Box.Powered powered
                ? power(powered.base(), Html.escape(powered.exponent().text()))
                : fenced((Box.Fenced) box);
    }

    private static String power(Box base, String exponent) {
        Extent extent = extent(base);
        String raised = "<sup>" + exponent + "</sup>";
        return of(base) + (extent.tall() ? span("raised", "top:" + em(HALF_LINE - extent.above()), raised) : raised);
    }

    private static String fenced(Box.Fenced box) {
        Extent extent = extent(box);
        Box.Fence fence = box.fence();
        if (!extent.tall()) {
            return fence.open + of(box.inner()) + fence.close;
        }
        String kind = "fence " + Words.of(fence);
        return span(kind + " opening", extent.style(), "")
                + of(box.inner())
                + span(kind + " closing", extent.style(), "");
    }

    private static Extent extent(Box box) {
        if (box instanceof Box.Row row) {
            var whole = new Extent(0, 0);
            for (Box item : row.items()) {
                Extent part = extent(item);
                whole = new Extent(Math.max(whole.above(), part.above()), Math.max(whole.below(), part.below()));
            }
            return whole;
        }
        if (box instanceof Box.Fraction fraction) {
            Extent top = extent(fraction.numerator());
            Extent bottom = extent(fraction.denominator());
            return new Extent(top.above() + top.below() + CLEARANCE, bottom.above() + bottom.below() + CLEARANCE);
        }
        if (box instanceof Box.Root root) {
            Extent inner = extent(root.radicand());
            return new Extent(inner.above() + CLEARANCE, inner.below());
        }
        if (box instanceof Box.Raised raised) {
            return extent(raised.base());
        }
        if (box instanceof Box.Powered powered) {
            return extent(powered.base());
        }
        return box instanceof Box.Fenced fenced ? extent(fenced.inner()) : new Extent(HALF_LINE, HALF_LINE);
    }

    private static String span(String kind, String style, String content) {
        return "<span class=\"" + kind + (style.isEmpty() ? "" : "\" style=\"" + style) + "\">" + content + "</span>";
    }

    private static String em(double length) {
        return Numbers.print(length, 3, Language.EN) + "em";
    }
}
