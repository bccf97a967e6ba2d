package vrubka.exercises.figures;

import java.util.List;
import java.util.stream.Stream;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.solver.expr.Dimension;
import vrubka.solver.expr.Unit;
import vrubka.templates.figures.Scene;

/** A distance along an axis, as lengths put end to end. It rests on data alone, or the scale would show an answer. */
record Position(Span place, List<Scope.Formula> lengths, SymbolicSum sum) {
    static Position of(Span text, Scope scope) {
        if (text.text().matches("0+([.,]0*)?")) {
            return origin(text);
        }
        Scope.Formula formula = scope.formula(text);
        if (!formula.dimension().equals(Unit.M.dimension())) {
            boolean bare = formula.dimension().equals(Dimension.NONE)
                    && formula.names().isEmpty();
            throw Clause.typo(text, bare ? "bare-length" : "not-a-length", text.text());
        }
        if (!formula.given()) {
            throw Clause.typo(text, "position-not-given", text.text());
        }
        return new Position(text, List.of(formula), SymbolicSum.of(text, scope));
    }

    static Position origin(Span place) {
        return new Position(place, List.of(), SymbolicSum.ZERO);
    }

    Position plus(Position length) {
        return new Position(
                length.place,
                Stream.concat(lengths.stream(), length.lengths.stream()).toList(),
                sum.plus(length.sum));
    }

    /** In millimetres. */
    double value(Scene scene) {
        double total = lengths.stream()
                .mapToDouble(length -> length.value(scene).orElse(0))
                .sum();
        return Math.abs(total) < 1e15 ? total : 0;
    }
}
