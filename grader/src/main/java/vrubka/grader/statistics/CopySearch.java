package vrubka.grader.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the students whose answers fit a classmate's variant. The time is about linear in the size of the class. */
public final class CopySearch {
    /** So many of the likeliest sources are held against all of a student's tasks. */
    private static final int SUSPECTS = 4;

    /** In bits: more than one matching number can give. */
    private static final double LOWEST_BAR = 10;

    private final Map<String, Map<String, StepIndex>> indices = new HashMap<>();

    /** Equal keys are indexed once, however many students share the variant. */
    private final Map<VariantKey, List<Paper>> holders = new LinkedHashMap<>();

    private final double bar;

    private record Match(Attempt attempt, VariantKey key, double bits) {}

    private record Suspicion(Paper source, List<Match> matches) {
        double bits() {
            return matches.stream().mapToDouble(Match::bits).sum();
        }
    }

    private CopySearch(List<Paper> papers) {
        for (Paper paper : papers) {
            for (VariantKey key : paper.keys()) {
                holders.computeIfAbsent(anonymous(key), same -> new ArrayList<>())
                        .add(paper);
            }
        }
        var byStep = new HashMap<String, Map<String, List<VariantKey>>>();
        for (VariantKey key : holders.keySet()) {
            Map<String, List<VariantKey>> steps =
                    byStep.computeIfAbsent(key.task().type(), type -> new HashMap<>());
            key.numbers()
                    .keySet()
                    .forEach(step -> steps.computeIfAbsent(step, name -> new ArrayList<>())
                            .add(key));
        }
        byStep.forEach((type, steps) -> steps.forEach((step, keys) ->
                indices.computeIfAbsent(type, name -> new HashMap<>()).put(step, new StepIndex(step, keys))));
        // Any of n students may match any of n variants by chance, so the bar rises with the number of pairs.
        bar = Math.max(LOWEST_BAR, 2 * Attempt.log2(papers.size()));
    }

    /** At most one flag a student, in the order of the papers. */
    public static List<CopyFlag> flags(List<Paper> papers) {
        var search = new CopySearch(papers);
        return papers.parallelStream()
                .map(search::flag)
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<CopyFlag> flag(Paper paper) {
        List<Attempt> attempts = paper.marks().stream()
                .map(task -> new Attempt(task, indices.getOrDefault(task.task().type(), Map.of())))
                .toList();
        return suspects(attempts).stream()
                .map(source -> suspicion(attempts, source))
                .max(Comparator.comparingDouble(Suspicion::bits))
                .filter(best -> best.bits() >= bar)
                .map(best -> new CopyFlag(
                        paper.student(),
                        sharing(best),
                        best.matches().stream()
                                .map(match -> match.attempt().beside(match.key()))
                                .toList()));
    }

    private List<Paper> suspects(List<Attempt> attempts) {
        var byName = new HashMap<String, Paper>();
        var bits = new TreeMap<String, Double>();
        for (Attempt attempt : attempts) {
            var best = new HashMap<String, Double>();
            attempt.candidates().forEach(key -> {
                double evidence = attempt.evidence(key);
                if (evidence > 0) {
                    for (Paper holder : holders.getOrDefault(key, List.of())) {
                        byName.put(holder.student(), holder);
                        best.merge(holder.student(), evidence, Math::max);
                    }
                }
            });
            best.forEach((student, evidence) -> bits.merge(student, evidence, Double::sum));
        }
        return bits.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SUSPECTS)
                .map(entry -> Objects.requireNonNull(byName.get(entry.getKey())))
                .toList();
    }

    /** Each task pays for being picked out of several, or weak chance matches would add up over a long assignment. */
    private static Suspicion suspicion(List<Attempt> attempts, Paper source) {
        double price = Attempt.log2(attempts.size());
        return new Suspicion(
                source,
                attempts.stream()
                        .flatMap(attempt -> source.keys().stream()
                                .map(key -> new Match(attempt, key, attempt.evidence(key) - price))
                                .max(Comparator.comparingDouble(Match::bits))
                                .stream())
                        .filter(match -> match.bits() > 0)
                        .toList());
    }

    private List<String> sharing(Suspicion suspicion) {
        List<VariantKey> keys = suspicion.matches().stream()
                .map(match -> anonymous(match.key()))
                .toList();
        return holders.getOrDefault(keys.get(0), List.of()).stream()
                .filter(paper -> paper.keys().stream()
                        .map(CopySearch::anonymous)
                        .toList()
                        .containsAll(keys))
                .map(Paper::student)
                .toList();
    }

    private static VariantKey anonymous(VariantKey key) {
        return new VariantKey(key.task().issuedTo(""), key.numbers());
    }
}
