package vrubka.exercises.figures;

import java.util.Optional;
import java.util.OptionalDouble;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.templates.figures.Scene;

/** What is written at a load or a size: a formula of the file, the author's own text in quotes, or nothing. */
record Inscription(Optional<Scope.Formula> formula, SymbolicSum sum, Optional<String> text) {
    static final Inscription NONE = new Inscription(Optional.empty(), SymbolicSum.ZERO, Optional.empty());

    private static final int LONGEST = 40;

    static Inscription of(Span span, Scope scope) {
        return LinePieces.isQuoted(span)
                ? new Inscription(Optional.empty(), SymbolicSum.ZERO, Optional.of(quoted(span)))
                : new Inscription(Optional.of(scope.formula(span)), SymbolicSum.of(span, scope), Optional.empty());
    }

    /** Of the phrase's subject. Text in quotes takes the place of the formula's label. */
    static Inscription of(Clause.Parts parts, Scope scope) {
        Optional<String> text = parts.quoted().map(Inscription::quoted);
        if (text.isPresent() && parts.subject().isEmpty()) {
            return new Inscription(Optional.empty(), SymbolicSum.ZERO, text);
        }
        Inscription subject = of(parts.after(parts.clause().term()), scope);
        return new Inscription(subject.formula, subject.sum, text);
    }

    /** The name that a phrase gives to its point, or the empty string. */
    static String name(Clause.Parts parts) {
        return parts.quoted().map(Inscription::quoted).orElse("");
    }

    /** With {@code _} starting a subscript, as in names. */
    static String markup(String typed) {
        return typed.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}{}]", "")
                .replaceAll("_([\\p{L}\\d]+)", "_{$1}")
                .replaceAll("\\^(\\d+)", "^{$1}");
    }

    /** Empty where the scene may not know it. */
    OptionalDouble value(Scene scene) {
        return formula.map(known -> known.value(scene)).orElseGet(OptionalDouble::empty).stream()
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Tables of variants give a zero for a load that a variant lacks. */
    boolean isZero(Scene scene) {
        return formula.filter(Scope.Formula::given).isPresent() && value(scene).orElse(1) == 0;
    }

    String label(Paper paper) {
        return text.orElseGet(() -> paper.label(sum));
    }

    private static String quoted(Span token) {
        Span text = LinePieces.inside(token);
        if (text.text().length() > LONGEST) {
            throw Clause.typo(text, "long-label", LONGEST);
        }
        if (text.text().contains("{")) {
            throw Clause.typo(text, "braces-in-label");
        }
        return markup(text.text());
    }
}
