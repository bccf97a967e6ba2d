package vrubka.course.gradebook;

import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Text;
import vrubka.templates.Markup;

/** A step in plain text, as the sheet names it. Its key is for answers.json alone. */
public final class StepNames {
    private StepNames() {}

    /** The symbol, or the meaning if there is none. */
    public static Text brief(Glossary glossary, String key) {
        return language -> {
            String symbol = glossary.symbol(key).in(language);
            return Markup.plain(symbol.isBlank() ? glossary.meaning(key).in(language) : symbol);
        };
    }

    /** The symbol with the meaning. */
    public static Text full(Glossary glossary, String key) {
        return language -> {
            String symbol = glossary.symbol(key).in(language);
            return Markup.plain((symbol.isBlank() ? "" : symbol + " — ")
                    + glossary.meaning(key).in(language));
        };
    }
}
