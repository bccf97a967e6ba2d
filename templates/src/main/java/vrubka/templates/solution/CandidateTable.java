package vrubka.templates.solution;

import static vrubka.templates.solution.Decision.key;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Expr;
import vrubka.templates.solution.Neighbours.Candidate;
import vrubka.templates.typeset.Table;

/** Sets the adopted design among its neighbours, cheapest first, with what speaks against each. */
record CandidateTable(Neighbours neighbours, Wording words) {
    /** With a column for each of these steps that is not the same in every candidate. */
    Table of(String caption, List<Candidate> others, List<String> steps) {
        var adopted = new Candidate(neighbours.sheet(), Optional.empty());
        List<Candidate> all = Stream.concat(Stream.of(adopted), others.stream())
                .sorted(Comparator.comparingDouble((Candidate one) -> neighbours.spent(one.run()))
                        .thenComparingDouble(one -> one.run()
                                .design()
                                .getOrDefault(key(neighbours.decision().sized()), 0.0)))
                .toList();
        List<String> columns = Stream.concat(
                        neighbours.decision().choices().stream().map(Decision::key),
                        steps.stream()
                                .filter(step -> others.stream()
                                        .anyMatch(one -> !cell(one.run(), step).equals(cell(adopted.run(), step)))))
                .toList();
        var header = new ArrayList<>(columns.stream().map(this::heading).toList());
        header.add(words.tell("candidates.verdict"));
        var rows = new ArrayList<List<String>>();
        for (Candidate candidate : all) {
            var row = new ArrayList<>(
                    columns.stream().map(key -> cell(candidate.run(), key)).toList());
            row.add(candidate.equals(adopted) ? adoption() : verdict(candidate));
            rows.add(row);
        }
        return new Table(caption, header, rows);
    }

    /** One candidate in a line. */
    String line(Candidate candidate) {
        List<String> keys =
                neighbours.decision().section().stream().map(Decision::key).toList();
        return candidate.run().all(Line.Choice.class).stream()
                        .filter(choice -> keys.contains(key(choice)))
                        .map(words::stated)
                        .collect(Collectors.joining(", "))
                + " — " + verdict(candidate);
    }

    private String adoption() {
        Decision decision = neighbours.decision();
        List<Line> own = neighbours.sheet().lines().subList(decision.end(), decision.partEnd()).stream()
                .takeWhile(line -> !(line instanceof Line.Choice))
                .toList();
        return Decision.all(own, Line.Comparison.class).stream()
                .filter(Line.Comparison::decidesVerdict)
                .max(Comparator.comparingDouble(check -> check.condition().utilisation()))
                .map(check -> words.tell("candidates.adopted-for", words.utilised(check)))
                .orElseGet(() -> words.tell("candidates.adopted"));
    }

    private String verdict(Candidate candidate) {
        if (candidate.fault().isPresent()) {
            Line.Comparison fault = candidate.fault().get();
            return fault.decidesVerdict()
                    ? words.tell("candidates.fails", words.utilised(fault))
                    : words.tell("candidates.breaks", words.glossary().describe(fault));
        }
        Worksheet sheet = neighbours.sheet();
        long more = Math.round(100 * (neighbours.spent(candidate.run()) / neighbours.spent(sheet) - 1));
        if (more > 0) {
            return words.tell("candidates.spends", more);
        }
        boolean cheaper = candidate.run().timber() < sheet.timber() * (1 - 1e-9);
        // Only a type that says which designs it searches passes any over.
        return cheaper && words.glossary().has("searched")
                ? words.tell("candidates.unusual", words.glossary().message("searched"))
                : words.tell("candidates.no-better");
    }

    private String heading(String key) {
        String name = words.symbol(key).isEmpty() ? Wording.capital(words.meaning(key)) : words.symbol(key);
        String unit = neighbours
                .sheet()
                .quantity(key)
                .map(quantity -> words.unit(quantity.anyUnit()))
                .orElse("");
        return (name.isEmpty() ? key : name) + (unit.isEmpty() ? "" : ", " + unit);
    }

    private String cell(Worksheet run, String key) {
        return run.all(Line.Choice.class).stream()
                .filter(choice -> key(choice).equals(key))
                .map(choice -> words.answer(choice.value()))
                .findFirst()
                .or(() -> run.quantity(key).map(Expr.Named::number).map(words.numerals()::rounded))
                .orElse("—");
    }
}
