package vrubka.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrubka.generator.draw.Cipher;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Narrowing;
import vrubka.generator.draw.Ranges;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Given;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * Deals fair, distinct variants of one type. A variant depends on the seed, its owner and the type alone, unless it
 * would repeat one already dealt: then its owner's next draw is taken.
 */
public final class Dealer {
    private static final Bundle MESSAGES = new Bundle("generator");

    /** Draws spent on one form, scheme and verdict before others are tried. */
    private static final int STEADY_ATTEMPTS = 400;

    private static final int MOST_ATTEMPTS = 20 * STEADY_ATTEMPTS;

    /** After this many fair variants turned down for likeness, different data will do. */
    private static final int MOST_LOOKALIKES = 20;

    /** Numbered variants go to neighbouring desks, so the next may share at most this much of a key. */
    private static final double MOST_SHARED_WITH_PREVIOUS = 0.2;

    private static final int SAMPLES = 7;

    private final TaskType type;
    private final Ranges ranges;
    private final boolean byCipher;
    private final String seed;
    private final Norms norms;
    private final Revision revision;
    private final Map<String, Narrowing> narrowings;
    private final Set<String> ids = new HashSet<>();
    private final List<AnswerKey> keys = new ArrayList<>();
    private int numbered;
    private boolean even;
    private int questions;

    public Dealer(TaskType type, String seed) {
        this(type, seed, Norms.COURSE, Map.of());
    }

    /** A dealer of the first revision. */
    public Dealer(TaskType type, String seed, Norms norms, Map<String, Narrowing> narrowings) {
        this(type, seed, norms, Revision.FIRST, narrowings);
    }

    /** A dealer of a built-in type. */
    public Dealer(TaskType type, String seed, Norms norms, Revision revision, Map<String, Narrowing> narrowings) {
        this(type, Ranges.of(type), seed, norms, revision, narrowings);
    }

    /**
     * A dealer under the teacher's tables and ranges.
     *
     * @param narrowings the teacher's limits by key
     * @throws InputException if one of them names no datum of the type
     */
    public Dealer(
            TaskType type,
            Ranges ranges,
            String seed,
            Norms norms,
            Revision revision,
            Map<String, Narrowing> narrowings) {
        this.type = type;
        this.revision = revision;
        this.ranges = ranges;
        this.seed = seed;
        this.norms = norms;
        this.narrowings = Map.copyOf(narrowings);
        this.byCipher = goesByCipher(ranges);
        Set<String> known = narrowings.isEmpty() ? Set.of() : narrowableKeys(ranges, revision);
        for (String key : narrowings.keySet()) {
            if (!known.contains(key)) {
                throw new InputException(
                        narrowableKeys(ranges, Revision.NEWEST).contains(key)
                                ? MESSAGES.message("later-key", type.name(), key, Revision.NEWEST.number())
                                : MESSAGES.message("unknown-key", type.name(), key, known));
            }
        }
    }

    /** The keys whose values a teacher can narrow in the first revision. */
    public static Set<String> narrowableKeys(TaskType type) {
        return narrowableKeys(type, Revision.FIRST);
    }

    public static Set<String> narrowableKeys(TaskType type, Revision revision) {
        return narrowableKeys(Ranges.of(type), revision);
    }

    public static Set<String> narrowableKeys(Ranges ranges, Revision revision) {
        var random = new Random(0);
        var known = new TreeSet<String>();
        for (int i = 0; i < STEADY_ATTEMPTS; i++) {
            var draw = new Draw(random, random, Map.of(), Norms.COURSE, revision);
            ranges.draw(draw);
            known.addAll(draw.keys());
        }
        return known;
    }

    /** The forms in which a type can be set; none if it has only one way. */
    public static Set<Form> forms(Ranges ranges) {
        Set<Form> forms = EnumSet.noneOf(Form.class);
        var random = new Random(0);
        for (int i = 0; i < 100; i++) {
            var draw = new Draw(random, random, Map.of());
            ranges.draw(draw);
            forms.addAll(draw.offeredForms());
        }
        return forms;
    }

    /** From now on every variant asks as many answers as most of this seed's do, so that classmates have equal work. */
    public Dealer evenly() {
        even = true;
        return this;
    }

    /** Takes note of a variant issued earlier, so that nobody else gets it. */
    public void remember(Task issued) {
        if (ids.add(idOf(issued.given()))) {
            keys.add(AnswerKey.of(Worksheet.of(type, issued, Scenario.NONE)));
        }
    }

    /**
     * The variant of a student or a team.
     *
     * @throws InputException if the type has run out of distinct variants
     */
    public Task dealTo(String owner) {
        return deal("owner " + owner, key -> true);
    }

    /**
     * The same for a student whose cipher may settle some of the data. Those cannot be drawn again, so such a variant is
     * dealt even if it is unfair or somebody has it.
     *
     * @throws InputException if the cipher is needed and lacking, or its data make no sense
     */
    public Task dealTo(String owner, Cipher cipher) {
        return goesByCipher() ? assign("owner " + owner, cipher) : dealTo(owner);
    }

    /** Whether some of the data go by the student's record-book number or place in the list. */
    public boolean goesByCipher() {
        return byCipher;
    }

    /** The same for any ranges. A senseless draw may end before it comes to those data, so several are made. */
    public static boolean goesByCipher(Ranges ranges) {
        var random = new Random(0);
        for (int i = 0; i < STEADY_ATTEMPTS; i++) {
            var draw = new Draw(random, random, Map.of());
            ranges.draw(draw);
            if (draw.assigned() || draw.given().isPresent()) {
                return draw.assigned();
            }
        }
        return false;
    }

    /** The next of the numbered variants 1, 2, 3… */
    public Task dealNext() {
        if (goesByCipher()) {
            int number = ++numbered;
            try {
                return assign("number " + number, Cipher.numbered(number));
            } catch (InputException refusal) {
                throw refusal.at(MESSAGES.message("variant", number));
            }
        }
        Optional<AnswerKey> previous = keys.isEmpty() ? Optional.empty() : Optional.of(keys.get(keys.size() - 1));
        return deal(
                "number " + ++numbered, key -> previous.map(key::shareMetBy).orElse(0.0) <= MOST_SHARED_WITH_PREVIOUS);
    }

    /** The commonest number of answers among a few variants that go to nobody; of equally common, the greatest. */
    private int usualQuestions() {
        var sampler = new Dealer(type, ranges, seed, norms, revision, narrowings);
        Map<Integer, Long> counts = IntStream.range(0, SAMPLES)
                .mapToObj(i -> sampler.fair("sample " + i, sheet -> true).form().size())
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return Collections.max(
                counts.keySet(),
                Comparator.<Integer, Long>comparing(counts::get).thenComparing(count -> count));
    }

    private Task deal(String owner, Predicate<AnswerKey> unlikeNeighbour) {
        if (even && questions == 0) {
            questions = usualQuestions();
        }
        int[] lookalikes = {0};
        Worksheet dealt = fair(owner, sheet -> {
            AnswerKey key = AnswerKey.of(sheet);
            return (unlikeNeighbour.test(key) && keys.stream().noneMatch(key::fullyMetBy))
                    || ++lookalikes[0] > MOST_LOOKALIKES;
        });
        ids.add(dealt.task().id());
        keys.add(AnswerKey.of(dealt));
        return dealt.task();
    }

    private Worksheet fair(String owner, Predicate<Worksheet> wanted) {
        // java.util.Random's algorithm is part of its specification, so it is the same in every JDK.
        var random = new Random(Seeds.hash(seed, type.name(), owner));
        long steadySeed = 0;

        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            if (attempt % STEADY_ATTEMPTS == 0) {
                steadySeed = random.nextLong();
            }
            Optional<Worksheet> fair = attempt(new Random(steadySeed), random, attempt >= MOST_ATTEMPTS / 2);
            if (fair.isEmpty() || ids.contains(fair.get().task().id())) {
                continue;
            }
            if (even && fair.get().form().size() != questions) {
                steadySeed = random.nextLong(); // The scheme or the shape is what asks for more or fewer.
            } else if (wanted.test(fair.get())) {
                return fair.get();
            }
        }
        if (narrowings.isEmpty()) {
            // Whether anybody can widen the ranges, and where, depends on the type.
            throw new InputException(Glossary.of(type).message("exhausted", type.name(), ids.size()));
        }
        String cause = ids.isEmpty() ? "impossible" : "exhausted.narrowed";
        throw new InputException(MESSAGES.message(cause, type.name(), ids.size()));
    }

    /** Draws what the cipher leaves open, and takes the first fair and new variant, or else the best one seen. */
    private Task assign(String owner, Cipher cipher) {
        var random = new Random(Seeds.hash(seed, type.name(), owner));
        var tried = new HashSet<Given>();
        Text obstacle = MESSAGES.message("excluded-row", type.name());
        Worksheet best = null;
        int fewestFlaws = Integer.MAX_VALUE;
        for (int attempt = 0; attempt < STEADY_ATTEMPTS && fewestFlaws > 0; attempt++) {
            var draw = new Draw(random, random, narrowings, norms, revision).to(cipher);
            ranges.draw(draw);
            if (draw.byRecordBook() && !cipher.hasRecordBook()) {
                throw new InputException(MESSAGES.message("no-record-book", type.name()));
            }
            Optional<Given> given = draw.given().filter(tried::add);
            if (given.isEmpty()) {
                continue;
            }
            try {
                Worksheet sheet = Worksheet.of(type, task(given.get()).withId(idOf(given.get())), Scenario.NONE);
                int flaws = flaws(sheet);
                if (flaws < fewestFlaws) {
                    fewestFlaws = flaws;
                    best = sheet;
                }
            } catch (InputException senseless) {
                obstacle = MESSAGES.message("senseless-row", type.name(), senseless.reason());
            }
        }
        if (best == null) {
            throw new InputException(obstacle);
        }
        remember(best.task());
        return best.task();
    }

    /** Unfairness weighs more than a repeat, and a repeat more than a likeness. */
    private int flaws(Worksheet sheet) {
        return (Fairness.objection(sheet).isPresent() ? 4 : 0)
                + (ids.contains(sheet.task().id()) ? 2 : 0)
                + (keys.stream().anyMatch(AnswerKey.of(sheet)::fullyMetBy) ? 1 : 0);
    }

    private Task task(Given given) {
        return new Task("", type.name(), given).under(norms).in(revision);
    }

    private Optional<Worksheet> attempt(Random steady, Random random, boolean anyVerdict) {
        boolean shouldHold = steady.nextBoolean();
        var draw = new Draw(steady, random, narrowings, norms, revision);
        ranges.draw(draw);
        return draw.given()
                .flatMap(this::solve)
                .filter(sheet -> {
                    boolean verdictOpen = type.asksVerdict()
                            && sheet.design().isEmpty()
                            && !sheet.checks().isEmpty();
                    return (anyVerdict || !verdictOpen || sheet.holds() == shouldHold)
                            && Fairness.objection(sheet).isEmpty();
                })
                .map(sheet -> new Worksheet(
                        type, sheet.task().withId(idOf(sheet.task().given())), sheet.lines()));
    }

    private Optional<Worksheet> solve(Given given) {
        try {
            return Worksheet.ofSoundDesign(type, task(given));
        } catch (InputException senselessDraw) {
            return Optional.empty();
        }
    }

    /** Made from the data alone: it tells nothing of the seed, and a file for another variant never fits by id. */
    private String idOf(Given given) {
        var data = new StringBuilder();
        new TreeMap<>(given.values()).forEach((key, value) -> {
            // A town changes no number. Doubles go by their bits, since their digits differ between JDKs.
            if (!key.equals("town")) {
                data.append(key)
                        .append('=')
                        .append(value instanceof Value.Word word ? word.word() : bits(value))
                        .append(';');
            }
        });
        return type.name() + "-" + HexFormat.of().toHexDigits((int) Seeds.hash(data.toString()));
    }

    private static String bits(Value value) {
        if (value instanceof Value.Amount amount) {
            return Double.toHexString(amount.number());
        }
        return value instanceof Value.Series series
                ? series.numbers().stream().map(Double::toHexString).collect(Collectors.joining(","))
                : value.plain().toString();
    }
}
