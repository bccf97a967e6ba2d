package vrubka.exercises.figures;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Spelling;
import vrubka.solver.text.Text;

/** One phrase of a figure, such as {@code сила F в l/2 вверх}: a term, and what follows it. */
record Clause(FigureWord term, Span whole, Span rest) {
    static final Bundle MESSAGES = new Bundle("figures");

    private static final Set<FigureWord> TAKE_AN_OPERAND = Set.of(
            FigureWord.AT, FigureWord.FROM, FigureWord.TO, FigureWord.INCLINED, FigureWord.AREA, FigureWord.DIAMETER);

    private static final List<FigureWord> PHRASES = List.of(
            FigureWord.PIN,
            FigureWord.ROLLER,
            FigureWord.FIXED,
            FigureWord.HINGE,
            FigureWord.POINT,
            FigureWord.FORCE,
            FigureWord.MOMENT,
            FigureWord.LOAD,
            FigureWord.SEGMENT);

    /** The phrase, which must start with one of these terms. */
    static Clause of(Span text, List<FigureWord> terms) {
        return starting(text, terms).orElseThrow(() -> {
            String word = text.text().split("[\\s(]", 2)[0];
            List<String> known =
                    terms.stream().flatMap(term -> term.spellings().stream()).toList();
            return Spelling.nearest(word, known)
                    .map(meant -> typo(text, "misspelled", word, meant))
                    .orElseGet(() -> typo(text, "unknown-word", word, terms));
        });
    }

    /** The longest spelling wins: «врезной шарнир», "at angle". */
    static Optional<Clause> starting(Span text, List<FigureWord> terms) {
        Clause found = null;
        int longest = 0;
        for (FigureWord term : terms) {
            for (String spelling : term.spellings()) {
                int end = spelling.length();
                if (end > longest && startsWithWord(text.text(), spelling)) {
                    found = new Clause(term, text, text.from(end).strip());
                    longest = end;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    static Typo typo(Span place, String key, Object... arguments) {
        return new Typo(place, MESSAGES.message(key, arguments));
    }

    /** Something is left out or is too much here; the cure is an example of the phrase. */
    Typo incomplete(Span place) {
        return typo(place, "incomplete", example());
    }

    /** Cuts what follows the term at these other terms. */
    Parts parts(FigureWord... markers) {
        var operands = new EnumMap<FigureWord, Span>(FigureWord.class);
        Optional<Span> quoted = Optional.empty();
        FigureWord current = term;
        operands.put(term, rest.sub(0, 0));
        int done = 0;
        for (Span token : LinePieces.split(rest, Character::isWhitespace)) {
            int start = token.column() - rest.column();
            if (start < done) {
                continue;
            }
            Optional<Clause> marker = starting(rest.from(start), List.of(markers));
            Span before = operands.getOrDefault(current, token);
            if (marker.isPresent() && !operands.containsKey(marker.get().term)) {
                current = marker.get().term;
                operands.put(current, marker.get().rest.sub(0, 0));
                done = marker.get().rest.column() - rest.column();
            } else if (LinePieces.isQuoted(token) && quoted.isEmpty()) {
                quoted = Optional.of(token);
            } else if (marker.isEmpty()
                    && (current == term || TAKE_AN_OPERAND.contains(current))
                    && !startsAnother(before, token)) {
                int from = before.isEmpty() ? start : before.column() - rest.column();
                operands.put(current, rest.sub(from, start + token.text().length()));
            } else {
                throw typo(token, "stray", token.text(), example());
            }
        }
        return new Parts(this, operands, quoted);
    }

    /** After a whole operand such a word is the next phrase, and not a name. */
    private static boolean startsAnother(Span operand, Span token) {
        return operand.text().matches(".*[\\p{L}\\d)\\]]")
                && starting(token, PHRASES).isPresent();
    }

    private Text example() {
        return MESSAGES.message("example." + term.name().toLowerCase(Locale.ROOT));
    }

    private static boolean startsWithWord(String text, String word) {
        int end = word.length();
        return text.regionMatches(true, 0, word, 0, end)
                && (end == text.length() || Character.isWhitespace(text.charAt(end)) || text.charAt(end) == '(');
    }

    /** What stands after each term of a phrase, and the text in quotes. */
    record Parts(Clause clause, Map<FigureWord, Span> operands, Optional<Span> quoted) {
        boolean has(FigureWord marker) {
            return operands.containsKey(marker);
        }

        /** What follows the phrase's own term. */
        Optional<Span> subject() {
            return Optional.ofNullable(operands.get(clause.term)).filter(span -> !span.isEmpty());
        }

        Span after(FigureWord marker) {
            Span operand = operands.getOrDefault(marker, clause.whole.end());
            if (operand.isEmpty()) {
                throw clause.incomplete(operand);
            }
            return operand;
        }

        /** Where a support or a point stands: «шарнир 0», or «шарнир в 0». */
        Span place() {
            if (has(FigureWord.AT) && subject().isPresent()) {
                throw clause.incomplete(subject().get());
            }
            return after(has(FigureWord.AT) ? FigureWord.AT : clause.term);
        }

        /** Which of these terms, that rule each other out, the phrase has. */
        Optional<FigureWord> oneOf(FigureWord... rivals) {
            List<FigureWord> present = Stream.of(rivals).filter(this::has).toList();
            if (present.size() > 1) {
                throw typo(clause.whole, "contrary", present);
            }
            return present.stream().findFirst();
        }
    }
}
