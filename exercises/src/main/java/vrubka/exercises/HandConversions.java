package vrubka.exercises;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.exercises.formula.Reference;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.text.Text;

/**
 * Notices the habits of a spreadsheet, such as «*1000» and «π*n/30», which convert a unit twice. The same numbers may
 * belong to a sound formula, so these load, unlike the certain cases of per cent and degrees.
 */
final class HandConversions {
    /** The numbers that convert a unit, by a pattern for its code. */
    private static final Map<String, Set<Double>> FACTORS = Map.of(
            "rev/min", Set.of(30.0, 9.55, 9549.0, 9550.0),
            ".*min", Set.of(60.0),
            "(.*[/*])?h", Set.of(3600.0, 3.6),
            ".+", Set.of(1e-6, 1e-3, 1e3, 1e6, 1e9));

    private HandConversions() {}

    static Optional<Text> doubt(Head head, List<Token> formula, Set<Reference> operands) {
        // An empirical formula says itself what its numbers are in.
        if (IntStream.range(1, formula.size())
                .anyMatch(index -> formula.get(index - 1).is(Keyword.IN)
                        && formula.get(index).kind() == Kind.BRACKET)) {
            return Optional.empty();
        }
        List<String> units = Stream.concat(
                        Stream.of(head.unit()), operands.stream().map(Reference::unit))
                .map(AnyUnit::code)
                .toList();
        int line = head.at().line();
        if (units.containsAll(List.of("degC", "K"))
                && formula.stream()
                        .noneMatch(token -> token.is("-") || token.text().startsWith("273"))) {
            return Optional.of(FileSoFar.MESSAGES.message("by-hand.kelvin", line));
        }
        Set<Double> suspects = FACTORS.entrySet().stream()
                .filter(factors -> units.stream().anyMatch(unit -> unit.matches(factors.getKey())))
                .flatMap(factors -> factors.getValue().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, formula.size())
                .mapToObj(index -> factor(formula.subList(index, formula.size())))
                .flatMap(Optional::stream)
                .filter(suspects::contains)
                .findFirst()
                .map(number -> FileSoFar.MESSAGES.message("by-hand.factor", line, number));
    }

    /** The number that the tokens start with, as 1000 or 10^3, unless it has a unit or ends a condition. */
    private static Optional<Double> factor(List<Token> tokens) {
        if (tokens.get(0).kind() != Kind.NUMBER) {
            return Optional.empty();
        }
        boolean power =
                tokens.size() > 2 && tokens.get(1).is("^") && tokens.get(2).kind() == Kind.NUMBER;
        double number = Math.pow(
                Double.parseDouble(tokens.get(0).text()),
                power ? Double.parseDouble(tokens.get(2).text()) : 1);
        return tokens.stream()
                        .skip(power ? 3 : 1)
                        .limit(1)
                        .anyMatch(next -> next.kind() == Kind.BRACKET || next.is(Keyword.THEN))
                ? Optional.empty()
                : Optional.of(number);
    }
}
