package vrubka.course.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the teacher has set for one student: at most one total, one mark, and one score for each task and step. */
public record Rulings(List<Ruling> all) {
    public static final Rulings NONE = new Rulings(List.of());

    public Rulings {
        all = List.copyOf(all);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Optional<ScoreOverride> total() {
        return ofKind(ScoreOverride.class).findFirst();
    }

    public Optional<MarkOverride> mark() {
        return ofKind(MarkOverride.class).findFirst();
    }

    public List<PartOverride> parts() {
        return ofKind(PartOverride.class).toList();
    }

    public Optional<PartOverride> part(int task, Optional<String> step) {
        return ofKind(PartOverride.class).filter(part -> part.isFor(task, step)).findFirst();
    }

    public String comments() {
        return all.stream()
                .map(Ruling::comment)
                .filter(comment -> !comment.isEmpty())
                .distinct()
                .collect(Collectors.joining(" | "));
    }

    /** With this in place of whatever was set for the same thing. The order is that in which they are stored. */
    public Rulings with(Ruling ruling) {
        Rulings others = without(old -> (old instanceof PartOverride before && ruling instanceof PartOverride part)
                ? before.isFor(part.task(), part.step())
                : old.getClass() == ruling.getClass());
        return new Rulings(Stream.concat(others.all.stream(), Stream.of(ruling))
                .sorted(Comparator.comparingInt(
                        each -> each instanceof ScoreOverride ? 0 : each instanceof MarkOverride ? 1 : 2))
                .toList());
    }

    public Rulings without(Predicate<Ruling> withdrawn) {
        return new Rulings(all.stream().filter(withdrawn.negate()).toList());
    }

    private <T extends Ruling> Stream<T> ofKind(Class<T> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast);
    }
}
