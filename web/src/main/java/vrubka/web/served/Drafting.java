package vrubka.web.served;

import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vrubka.web.database.Drafts;

/** Keeps each student's draft, merging what their pages send field by field. */
public final class Drafting {
    private final Map<String, Object> turns = new ConcurrentHashMap<>();
    private final Drafts drafts;
    private final LiveTerms terms;
    private final LiveMarking marking;
    private final Clock clock;
    private final Consumer<Instant> savedInTime;

    Drafting(Drafts drafts, LiveTerms terms, LiveMarking marking, Clock clock, Consumer<Instant> savedInTime) {
        this.drafts = drafts;
        this.terms = terms;
        this.marking = marking;
        this.clock = clock;
        this.savedInTime = savedInTime;
    }

    public Draft of(ServedVariant variant) {
        return drafts.of(variant.id()).map(Drafting::draft).orElse(Draft.EMPTY);
    }

    /** The draft, and after it the one that stood when handing in closed, if that differs. */
    public List<Drafts.Version> versions(ServedVariant variant) {
        var versions = new LinkedHashMap<String, Drafts.Version>();
        Stream.concat(drafts.of(variant.id()).map(Drafts.Row::latest).stream(), drafts.timely(variant.id()).stream())
                .filter(version ->
                        !TypedAnswers.read(version.answers()).byName().isEmpty())
                .forEach(version -> versions.putIfAbsent(version.answers(), version));
        return List.copyOf(versions.values());
    }

    /**
     * Gives the draft with the edit in it.
     *
     * @throws Refusal if a text is too long
     */
    public Draft save(ServedVariant variant, Edit edit) {
        synchronized (turn(variant)) {
            Optional<Drafts.Row> row = drafts.of(variant.id());
            return store(variant, row, merged(variant, row, edit), row.flatMap(Drafts.Row::oldPage));
        }
    }

    /** The same for a page that does not tell what it changed: see {@link Edit#ofOldPage}. */
    public Draft saveOldPage(ServedVariant variant, Map<String, String> typed, boolean saving) {
        String sent = TypedAnswers.of(marking.solve(variant.tasks()), typed).json(variant.student());
        synchronized (turn(variant)) {
            Optional<Drafts.Row> row = drafts.of(variant.id());
            Edit edit = Edit.ofOldPage(
                    typed,
                    form(row.flatMap(Drafts.Row::oldPage)),
                    form(row.map(stored -> stored.latest().answers())),
                    saving);
            return store(variant, row, merged(variant, row, edit), Optional.of(sent));
        }
    }

    /** The student has been shown the displaced texts and has handed in without them. */
    public void forgetDisplaced(ServedVariant variant) {
        synchronized (turn(variant)) {
            drafts.of(variant.id())
                    .ifPresent(row -> drafts.save(
                            variant.id(), new Drafts.Row(row.latest(), Optional.empty(), row.oldPage()), false));
        }
    }

    private Draft merged(ServedVariant variant, Optional<Drafts.Row> row, Edit edit) {
        return row.map(Drafting::draft).orElse(Draft.EMPTY).with(edit, marking.solve(variant.tasks()));
    }

    private Draft store(ServedVariant variant, Optional<Drafts.Row> before, Draft draft, Optional<String> oldPage) {
        Instant now = clock.instant();
        String answers = draft.form().json(variant.student());
        Drafts.Version latest = before.map(Drafts.Row::latest)
                .filter(unchanged -> unchanged.answers().equals(answers))
                .orElse(new Drafts.Version(answers, Optional.of(now)));
        Optional<String> displaced = Optional.of(draft.displaced())
                .filter(texts -> !texts.byName().isEmpty())
                .map(texts -> texts.json(variant.student()));
        StudentTerms own = terms.of(variant);
        boolean timely = own.isInTime(now);
        drafts.save(variant.id(), new Drafts.Row(latest, displaced, oldPage), timely);
        if (timely) {
            savedInTime.accept(own.deadline().orElse(Instant.MAX));
        }
        return draft;
    }

    private Object turn(ServedVariant variant) {
        return turns.computeIfAbsent(variant.id(), id -> new Object());
    }

    private static Draft draft(Drafts.Row row) {
        return new Draft(TypedAnswers.read(row.latest().answers()), form(row.displaced()));
    }

    private static TypedAnswers form(Optional<String> json) {
        return json.map(TypedAnswers::read).orElse(TypedAnswers.EMPTY);
    }
}
