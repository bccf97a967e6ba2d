package vrubka.exercises.figures;

import java.util.Optional;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;

/** A load spread along a member: {@code q}, or {@code 0..q} for one that grows. With no bounds it covers the whole. */
record LineLoad(Inscription first, Optional<Inscription> last, Position from, Optional<Position> to) {
    static LineLoad of(Clause.Parts parts, Scope scope) {
        Position from = parts.has(FigureWord.FROM)
                ? Position.of(parts.after(FigureWord.FROM), scope)
                : Position.origin(parts.clause().whole());
        Optional<Position> to = parts.has(FigureWord.TO)
                ? Optional.of(Position.of(parts.after(FigureWord.TO), scope))
                : Optional.empty();
        Span subject = parts.subject().orElse(parts.clause().rest().end());
        String text = subject.text();
        int dots = text.contains("…") ? text.indexOf('…') : text.indexOf("..");
        if (dots < 0) {
            return new LineLoad(Inscription.of(parts, scope), Optional.empty(), from, to);
        }
        Span first = subject.sub(0, dots).strip();
        Span last = subject.from(dots + (text.contains("…") ? 1 : 2)).strip();
        if (first.isEmpty() || last.isEmpty()) {
            throw parts.clause().incomplete(subject);
        }
        return new LineLoad(Inscription.of(first, scope), Optional.of(Inscription.of(last, scope)), from, to);
    }

    boolean isZero(Paper paper) {
        return first.isZero(paper.scene()) && last.orElse(first).isZero(paper.scene());
    }
}
