package vrubka.solver.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * Makes the open choices, part by part: the admissible design with the least timber, or the strongest when none holds.
 * It walks the tree of choices by running the calculation again, and leaves a branch at its first failed check.
 */
final class DesignSearch {
    private static final Bundle MESSAGES = new Bundle("solver");

    private final TaskType type;
    private final Task task;
    private final double forgiven;

    DesignSearch(TaskType type, Task task) {
        this(type, task, 0);
    }

    /** A search for which a check holds unless it fails by this share or more. */
    DesignSearch(TaskType type, Task task, double forgiven) {
        this.forgiven = forgiven;
        this.type = type;
        this.task = task;
    }

    Worksheet complete(Scenario start) {
        return complete(start, scenario -> Optional.of(best(scenario))).orElseThrow();
    }

    /** Gives up at the first part that no usual design makes sound, which saves ranking all the unsound ones. */
    Optional<Worksheet> completeSoundly() {
        return complete(Scenario.NONE, scenario -> new Walk(scenario, Among.USUAL).best());
    }

    private Optional<Worksheet> complete(Scenario start, Function<Scenario, Optional<Candidate>> nextPart) {
        Scenario scenario = start;
        while (true) {
            try {
                return Optional.of(new Calc(type, task, scenario, Pilot.SETTLED).run());
            } catch (Pilot.Stop openChoice) {
                Optional<Candidate> settled = nextPart.apply(scenario);
                if (settled.isEmpty()) {
                    return Optional.empty();
                }
                var design = new HashMap<>(scenario.choices());
                design.putAll(settled.get().choices);
                scenario = scenario.choosing(design);
            }
        }
    }

    private Candidate best(Scenario scenario) {
        var usual = new Walk(scenario, Among.USUAL);
        return usual.best()
                .or(() -> usual.passedOverUnusual ? new Walk(scenario, Among.SOUND).best() : Optional.empty())
                .orElseGet(() -> {
                    var everything = new Walk(scenario, Among.ALL);
                    return everything.best().orElseThrow(() -> everything.refusal);
                });
    }

    /** The designs that a walk looks at, from the fewest to the most. */
    private enum Among {
        USUAL,
        SOUND,
        ALL
    }

    /** One set of choices for a part, and how it fared. */
    private static final class Candidate {
        final Map<String, Double> choices = new HashMap<>();
        final List<Double> utilisations = new ArrayList<>();
        int brokenRules;
        boolean fails;
        double timber;

        boolean betterThan(Candidate other) {
            if (brokenRules != other.brokenRules) {
                return brokenRules < other.brokenRules;
            }
            if (fails != other.fails) {
                return !fails;
            }
            return fails ? Arrays.compare(worstFirst(), other.worstFirst()) < 0 : timber < other.timber;
        }

        private Double[] worstFirst() {
            return utilisations.stream().sorted(Comparator.reverseOrder()).toArray(Double[]::new);
        }
    }

    /** The options of one choice, while the choices before it stay as they are. */
    private static final class Wheel {
        private final List<Double> options;
        private final boolean costRises;
        private int position;
        private double tooLarge = Double.POSITIVE_INFINITY;

        Wheel(Options options) {
            this.options = options.tried();
            this.costRises = !options.closed();
        }

        double value() {
            return options.get(position);
        }

        void passOverLarger() {
            if (costRises) {
                tooLarge = value();
            }
        }

        /** False when no option is left. */
        boolean turn() {
            do {
                position++;
            } while (position < options.size() && value() >= tooLarge);
            return position < options.size();
        }
    }

    /** Goes through the choices of the first open part like an odometer. */
    private final class Walk implements Pilot {
        private final Calc calc;
        private final Among among;
        private final boolean soundOnly;
        private final List<Wheel> wheels = new ArrayList<>();
        private int reached;
        private InputException refusal = new InputException(MESSAGES.message("design.none"));
        private Candidate current = new Candidate();
        private @Nullable Candidate best;
        private boolean abandoned;
        private boolean passedOverUnusual;

        Walk(Scenario scenario, Among among) {
            this.calc = new Calc(type, task, scenario, this);
            this.among = among;
            this.soundOnly = among != Among.ALL;
        }

        Optional<Candidate> best() {
            do {
                tryCurrentPositions();
                if (!abandoned && (best == null || current.betterThan(best))) {
                    best = current;
                    if (soundOnly && best.timber == 0) {
                        break; // Nothing to save: the order of the options decides.
                    }
                }
            } while (advance());
            return Optional.ofNullable(best);
        }

        private void tryCurrentPositions() {
            current = new Candidate();
            abandoned = false;
            reached = 0;
            try {
                calc.runAgain();
            } catch (Stop endOfInterest) {
                // The part has ended or the candidate was abandoned; the fields say which.
            } catch (InputException senseless) {
                refusal = senseless;
                abandoned = true;
            }
        }

        /** Moves on at the last choice that the run reached, which skips all that would have followed it. */
        private boolean advance() {
            for (int depth = reached - 1; depth >= 0; depth--) {
                if (wheels.get(depth).turn()) {
                    wheels.subList(depth + 1, wheels.size()).clear();
                    return true;
                }
            }
            return false;
        }

        @Override
        public double choose(String key, Options options) {
            if (options.tried().isEmpty()) {
                throw abandon();
            }
            if (reached == wheels.size()) {
                wheels.add(new Wheel(options));
            }
            double value = wheels.get(reached++).value();
            current.choices.put(key, value);
            return value;
        }

        @Override
        public boolean hasChosen() {
            return reached > 0;
        }

        @Override
        public void see(Line line) {
            if (reached == 0) {
                return; // No open choice could have changed this line.
            }
            if (line instanceof Line.Part) {
                throw new Stop();
            }
            if (line instanceof Line.Spending spending) {
                current.timber += spending.timber().value();
                if (soundOnly && best != null && current.timber >= best.timber) {
                    wheels.get(reached - 1).passOverLarger();
                    throw abandon();
                }
            } else if (line instanceof Line.Comparison comparison) {
                weigh(comparison);
            }
        }

        @Override
        public void seeUnusual() {
            if (among == Among.USUAL && reached > 0) {
                passedOverUnusual = true;
                throw abandon();
            }
        }

        @Override
        public boolean keepsToUsual() {
            passedOverUnusual |= among == Among.USUAL;
            return among == Among.USUAL;
        }

        private void weigh(Line.Comparison comparison) {
            boolean violated = comparison.violated()
                    && !(forgiven > 0
                            && comparison.decidesVerdict()
                            && comparison.condition().utilisation() < 1 + forgiven);
            if (violated && soundOnly) {
                throw abandon();
            }
            if (comparison.decidesVerdict()) {
                current.utilisations.add(comparison.condition().utilisation());
                current.fails |= violated;
            } else if (violated) {
                current.brokenRules++;
            }
        }

        private Stop abandon() {
            abandoned = true;
            return new Stop();
        }
    }
}
