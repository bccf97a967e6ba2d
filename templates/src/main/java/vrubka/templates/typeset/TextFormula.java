package vrubka.templates.typeset;

/** Writes a formula on one line, adding the brackets that a fraction's bar and a root's roof made needless. */
final class TextFormula {
    private TextFormula() {}

    static String of(Box box) {
        if (box instanceof Box.Word word) {
            return Run.plain(word.markup());
        }
        if (box instanceof Box.Row row) {
            var text = new StringBuilder();
            for (Box item : row.items()) {
                text.append(bracketed(item, item instanceof Box.Fraction && row.binding() == Box.Binding.PRODUCT));
            }
            return text.toString();
        }
        if (box instanceof Box.Fraction fraction) {
            Box top = fraction.numerator();
            Box bottom = fraction.denominator();
            return bracketed(top, top.binding() == Box.Binding.SUM || top instanceof Box.Fraction) + " / "
                    + bracketed(bottom, bottom.binding().compareTo(Box.Binding.PRODUCT) <= 0);
        }
        if (box instanceof Box.Root root) {
            return "√" + bracketed(root.radicand(), root.radicand().binding() != Box.Binding.ATOM);
        }
        if (box instanceof Box.Raised raised) {
            return of(raised.base()) + Numerals.raised(raised.exponent());
        }
        if (box instanceof Box.Powered powered) {
            return of(powered.base()) + "^"
                    + bracketed(powered.exponent(), powered.exponent().binding() != Box.Binding.ATOM);
        }
        var fenced = (Box.Fenced) box;
        return fenced.fence().open + of(fenced.inner()) + fenced.fence().close;
    }

    private static String bracketed(Box box, boolean needed) {
        return needed ? "(" + of(box) + ")" : of(box);
    }
}
