package vrubka.course.deal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.generator.Dealer;
import vrubka.generator.PrintedRows;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.calc.TaskType;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Exercise;

/** What variants are dealt and solved by: an edition of the norm, a revision of the method, and their form. */
public record Method(Norms norms, Revision revision, Forms forms) {
    private static final Bundle MESSAGES = new Bundle("method");

    public Method(Norms norms, Revision revision) {
        this(norms, revision, Forms.MIXED);
    }

    /**
     * A seed or a printed table that somebody names with no revision must give what it always gave.
     *
     * @param repeatable whether the same command has given the same variants before
     */
    public static Method of(Norms norms, Optional<Revision> asked, boolean repeatable) {
        return new Method(norms, asked.orElse(repeatable ? Revision.FIRST : Revision.NEWEST));
    }

    public Method in(Forms other) {
        return new Method(norms, revision, other);
    }

    /** The types that have no such form as was asked for, and are set in their usual one. */
    public Optional<Text> formNotice(List<Slot> slots) {
        List<String> without = forms == Forms.MIXED || forms == Forms.CHECK
                ? List.of()
                : slots.stream()
                        .flatMap(slot -> slot.exercises().stream())
                        .filter(exercise -> forms.of(exercise)
                                .filter(form -> form != Form.CHECK)
                                .isEmpty())
                        .map(Exercise::name)
                        .toList();
        return without.isEmpty()
                ? Optional.empty()
                : Optional.of(MESSAGES.message("no-such-form", Words.of(forms), without));
    }

    /** What to tell somebody who gets the first revision without asking for it. */
    public static Text oldRevisionNotice() {
        return MESSAGES.message("old-revision", Revision.NEWEST.number());
    }

    public Dealer dealer(Exercise exercise, String seed, Map<String, Narrowing> ranges) {
        var narrowings = new HashMap<>(ranges);
        forms.of(exercise)
                .ifPresent(form ->
                        narrowings.putIfAbsent(Form.KEY, new Narrowing.Among(List.of(new Value.Word(Words.of(form))))));
        var dealer = exercise.dealer(seed, norms, revision, narrowings);
        // A teacher who lists several forms or schemes wants them all.
        boolean mixed = forms == Forms.MIXED
                || Stream.of(Form.KEY, "scheme")
                        .anyMatch(key -> ranges.get(key) instanceof Narrowing.Among among
                                && among.values().size() > 1);
        return mixed ? dealer : dealer.evenly();
    }

    public List<Task> printedRows(TaskType type) {
        return PrintedRows.of(type, revision).stream()
                .map(row -> row.under(norms))
                .toList();
    }
}
