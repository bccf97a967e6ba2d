package vrubka.exercises;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.exercises.formula.Checked;
import vrubka.exercises.formula.Checker;
import vrubka.exercises.formula.Names;
import vrubka.exercises.formula.Run;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Term;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.exercises.syntax.Tokens;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Numbers;

/**
 * A range or a list of numbers, in the unit of its line. Its items may be formulas of earlier lines.
 *
 * @param count a guess if the bounds vary
 * @param fixed the values, if they rest on no other line
 */
record Values(int count, Optional<List<Value.Amount>> fixed, Function<Run, List<Value.Amount>> source) {
    private static final int GUESSED_COUNT = 20;

    /** A computed datum is printed whole on the sheet, so it is not left with ten figures. */
    private static final int FIGURES = 6;

    /** Throws {@link InputException} where earlier values leave it empty or undefined. */
    List<Value.Amount> in(Run run) {
        return source.apply(run);
    }

    static Values read(Tokens line, Head head, FileSoFar draft) {
        return new Reader(line, head, draft, new Checker(draft.names, head.unit())).read();
    }

    private record Item(Span at, Term term) {}

    private record Reader(Tokens line, Head head, FileSoFar draft, Checker checker) {
        Values read() {
            if (!draft.names.mentions(line.peek().text())) {
                line.take(Keyword.SINCE);
            }
            Item first = item();
            if (line.take("..") || line.take(Keyword.UNTIL) || (hasStep() && line.take("÷"))) {
                return range(first, item());
            }
            var items = new ArrayList<>(List.of(first));
            while ((line.take(";") || line.take(","))
                    && !line.ended()
                    && line.peek().kind() != Kind.QUOTED) {
                items.add(item());
            }
            if (line.peek().is(Keyword.STEP) || line.peek().is("..")) {
                throw new Typo(first.at, "range.form");
            }
            return settled(
                    items,
                    items.size(),
                    numbers -> numbers.stream().map(Value.Amount::new).toList());
        }

        private boolean hasStep() {
            return line.rest().stream().anyMatch(token -> token.is(Keyword.STEP));
        }

        private Item item() {
            return new Item(line.peek().at(), draft.parser(line).formula());
        }

        private Values range(Item least, Item most) {
            if (hasStep()) {
                line.take(";");
                line.take(",");
                line.take(Keyword.WITH);
            }
            Item step;
            if (line.take(Keyword.STEP)) {
                line.take("=");
                step = item();
            } else if ((head.unit() == Unit.ONE || head.unit() == Unit.PIECES) && isWhole(least) && isWhole(most)) {
                step = new Item(most.at, new Term.Numeral(most.at, 1));
            } else {
                throw new Typo(line.peek().at(), "range.step");
            }
            boolean varies =
                    !draft.names.trace(() -> checked(least)).references().isEmpty();
            return settled(List.of(least, most, step), GUESSED_COUNT, numbers -> {
                double size = numbers.get(2);
                if (!(size > 0)) {
                    throw new Typo(step.at, "range.positive");
                }
                // From l/15 in steps of 25 mm, one means the multiples of 25 mm.
                double start = varies ? Math.ceil(numbers.get(0) / size - 1e-9) * size : numbers.get(0);
                double count = Math.floor((numbers.get(1) - start) / size + 1e-9) + 1;
                if (count < 1) {
                    throw new Typo(least.at, "range.order", numbers.get(0), numbers.get(1));
                }
                if (count > Limits.RANGE_VALUES) {
                    throw new Typo(step.at, "limit.range", Limits.RANGE_VALUES);
                }
                return steps(start, size, (int) count);
            });
        }

        private static boolean isWhole(Item item) {
            return item.term instanceof Term.Numeral numeral && numeral.value() == Math.rint(numeral.value());
        }

        private Checked checked(Item item) {
            return checker.value(item.term, item.at);
        }

        /** Values that rest on no other line are worked out once, and a fault in them is the file's. */
        private Values settled(List<Item> items, int guess, Function<List<Double>, List<Value.Amount>> spread) {
            Names.Traced<List<Checked>> traced =
                    draft.names.trace(() -> items.stream().map(this::checked).toList());
            draft.work(checker.operations(), head.at());
            Function<Run, List<Value.Amount>> source = run -> {
                var numbers = new ArrayList<Double>();
                for (int i = 0; i < items.size(); i++) {
                    numbers.add(number(items.get(i), traced.result().get(i), run));
                }
                return spread.apply(numbers);
            };
            if (traced.references().isEmpty()) {
                List<Value.Amount> values = source.apply(new Run(draft.names.size(), Optional.empty()));
                return new Values(values.size(), Optional.of(values), run -> values);
            }
            return new Values(guess, Optional.empty(), run -> {
                try {
                    return source.apply(run.aside());
                } catch (Typo senseless) {
                    throw new InputException(senseless.cause()).at(language -> head.name());
                }
            });
        }

        private double number(Item item, Checked formula, Run run) {
            double number;
            try {
                number = formula.in(run).valueIn(head.unit());
            } catch (InputException outside) {
                throw new Typo(item.at, outside.reason());
            }
            if (!Double.isFinite(number)) {
                throw new Typo(item.at, "number.undefined");
            }
            boolean typed = item.term instanceof Term.Numeral || item.term instanceof Term.Negative;
            return typed ? Numbers.tidy(number) : Numbers.round(number, FIGURES);
        }
    }

    private static List<Value.Amount> steps(double start, double size, int count) {
        return new AbstractList<>() {
            @Override
            public Value.Amount get(int index) {
                double value = start + index * size;
                return new Value.Amount(Math.abs(value) < 1e-9 * size ? 0 : Numbers.tidy(value));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
