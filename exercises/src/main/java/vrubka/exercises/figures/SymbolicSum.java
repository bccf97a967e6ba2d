package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.solver.calc.Lexicon;
import vrubka.solver.text.Numbers;
import vrubka.templates.figures.Scene;

/**
 * A formula as a sum of multiples, so that the distance from {@code a} to {@code a + 2*b} can be labelled 2b.
 *
 * @param cells the values of the parts that are columns of a given row
 */
record SymbolicSum(Map<Part, Double> multiples, Map<Part, Scope.Prose> cells) {
    static final SymbolicSum ZERO = new SymbolicSum(Map.of(), Map.of());

    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*(?:\\[([^\\]]*)]|(°))?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private static final String MINUS = "-−–—";
    private static final String TIMES = "*·×";
    private static final List<Integer> DENOMINATORS = List.of(1, 2, 3, 4, 6, 8, 12);
    private static final Part ONE = new Part(Kind.UNIT, "");

    enum Kind {
        KEY,
        UNIT,
        TEXT
    }

    record Part(Kind kind, String text) {}

    /** Of a formula that the scope has accepted. */
    static SymbolicSum of(Span formula, Scope scope) {
        Span text = formula.strip();
        if (LinePieces.isBracketed(text)) {
            return of(LinePieces.inside(text), scope);
        }
        Matcher number = NUMBER.matcher(text.text());
        if (number.matches()) {
            String unit = Optional.ofNullable(number.group(2)).orElse(number.group(3) == null ? "" : "°");
            return of(Kind.UNIT, unit.strip())
                    .times(Double.parseDouble(number.group(1).replace(',', '.')));
        }
        if (NAME.matcher(text.text()).matches() && scope.has(text.text())) {
            return named(text, scope);
        }
        // Signs within a branch or a power of ten are not this formula's own.
        if (text.text().matches("(?s).*([<>=≤≥]|\\d[eEеЕ]\\p{Pd}|\\d[eEеЕ][+−]|[*·×/^]\\s*[-−–—+]).*")) {
            return verbatim(text);
        }
        return sum(text, scope).or(() -> product(text, scope)).orElseGet(() -> verbatim(text));
    }

    SymbolicSum plus(SymbolicSum other) {
        var total = new LinkedHashMap<>(multiples);
        other.multiples.forEach((part, factor) -> total.merge(part, factor, Double::sum));
        total.values().removeIf(factor -> Math.abs(factor) < 1e-9);
        var known = new HashMap<>(cells);
        known.putAll(other.cells);
        return new SymbolicSum(total, known);
    }

    SymbolicSum times(double factor) {
        var scaled = new LinkedHashMap<Part, Double>();
        multiples.forEach((part, own) -> scaled.put(part, own * factor));
        return ZERO.plus(new SymbolicSum(scaled, cells));
    }

    boolean subtracts() {
        return multiples.values().stream().anyMatch(factor -> factor < 0);
    }

    /** With the value, if it is one name and the scene may show that. A formula's value could be an answer. */
    String full(Scene scene) {
        if (multiples.size() == 1 && multiples.containsValue(1.0)) {
            Part part = multiples.keySet().iterator().next();
            Scope.Prose cell = cells.get(part);
            if (cell != null) {
                return part.text + " = " + cell.html(scene).source();
            }
            return part.kind == Kind.KEY ? scene.label(part.text) : brief(scene);
        }
        return brief(scene);
    }

    String brief(Scene scene) {
        var added = new ArrayList<String>();
        var taken = new StringBuilder();
        multiples.forEach((part, factor) -> {
            if (factor > 0) {
                added.add(multiple(part, factor, scene));
            } else {
                taken.append(" − ").append(multiple(part, -factor, scene));
            }
        });
        return added.isEmpty() ? taken.toString().replaceFirst(" − ", "−") : String.join(" + ", added) + taken;
    }

    private static SymbolicSum of(Kind kind, String text) {
        return new SymbolicSum(Map.of(new Part(kind, text), 1.0), Map.of());
    }

    private static SymbolicSum named(Span name, Scope scope) {
        Scope.Formula formula = scope.formula(name);
        if (formula.key().isPresent()) {
            return of(Kind.KEY, formula.key().get());
        }
        var part = new Part(Kind.TEXT, Lexicon.symbol(name.text()));
        var placeholder = new Span(name.line(), name.column() - 1, "{" + name.text() + "}");
        return new SymbolicSum(Map.of(part, 1.0), formula.given() ? Map.of(part, scope.inline(placeholder)) : Map.of());
    }

    private static SymbolicSum verbatim(Span text) {
        return of(
                Kind.TEXT,
                Inscription.markup(
                        text.text().replace('*', '·').replace('-', '−').replaceAll("[\\[\\]]", "")));
    }

    private static Optional<SymbolicSum> sum(Span text, Scope scope) {
        List<Span> terms = LinePieces.split(text, letter -> letter == '+' || MINUS.indexOf(letter) >= 0);
        if (terms.equals(List.of(text))) {
            return Optional.empty();
        }
        SymbolicSum total = ZERO;
        for (Span term : terms) {
            total = total.plus(of(term, scope).times(follows(text, term, MINUS) ? -1 : 1));
        }
        return Optional.of(total);
    }

    /** Empty unless all the factors but one are plain numbers. */
    private static Optional<SymbolicSum> product(Span text, Scope scope) {
        List<Span> factors = LinePieces.split(text, letter -> letter == '/' || TIMES.indexOf(letter) >= 0);
        if (factors.equals(List.of(text))) {
            return Optional.empty();
        }
        double number = 1;
        var others = new ArrayList<SymbolicSum>();
        for (Span span : factors) {
            SymbolicSum factor = of(span, scope);
            Double plain = factor.multiples.size() == 1 ? factor.multiples.get(ONE) : null;
            if (plain != null) {
                number *= follows(text, span, "/") ? 1 / plain : plain;
            } else if (follows(text, span, "/") || !others.isEmpty()) {
                return Optional.empty();
            } else {
                others.add(factor);
            }
        }
        SymbolicSum scaled = others.isEmpty() ? of(Kind.UNIT, "") : others.get(0);
        return Double.isFinite(number) ? Optional.of(scaled.times(number)) : Optional.empty();
    }

    private static boolean follows(Span text, Span piece, String signs) {
        String before = text.text().substring(0, piece.column() - text.column()).stripTrailing();
        return !before.isEmpty() && signs.indexOf(before.charAt(before.length() - 1)) >= 0;
    }

    private static String multiple(Part part, double factor, Scene scene) {
        String number = scene.numerals().rounded(factor);
        if (part.kind == Kind.UNIT) {
            String unit = part.text.replace('*', '·').replaceAll("(?<=\\p{L})(\\d)", "^{$1}");
            return unit.matches("°|град|deg") ? number + "°" : (number + "\u00a0" + unit).replaceAll("\u00a0$", "");
        }
        String symbol = part.kind == Kind.KEY ? scene.symbol(part.text) : part.text;
        for (int denominator : DENOMINATORS) {
            double numerator = Numbers.tidy(factor * denominator);
            if (numerator == Math.rint(numerator) && (denominator == 1 || numerator < 12)) {
                return (numerator == 1 ? "" : scene.numerals().rounded(numerator))
                        + symbol
                        + (denominator == 1 ? "" : "/" + denominator);
            }
        }
        return number + symbol;
    }
}
