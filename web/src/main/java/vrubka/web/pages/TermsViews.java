package vrubka.web.pages;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.LatePenalty;
import vrubka.course.store.OwnTerms;
import vrubka.solver.text.Numbers;
import vrubka.web.database.Terms;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.Snapshot;
import vrubka.web.served.StudentTerms;
import vrubka.web.served.TermsHolder;

/** Builds the teacher's forms for the terms of the class, of a group and of a student. */
public record TermsViews(ServedAssignment served, PageWords words, Snapshot snapshot) {
    /**
     * The page.
     *
     * @param zoneChosen if not, the page puts the browser's zone in the place of the server's
     * @param others who has no exception yet
     */
    public record Page(
            Frame frame,
            String csrf,
            String version,
            ClassForm form,
            boolean zoneChosen,
            List<String> zones,
            List<OwnForm> exceptions,
            OwnForm fresh,
            List<Someone> others) {}

    /** The class's terms as their fields hold them. */
    public record ClassForm(
            String deadline,
            String zone,
            String taskChecks,
            String presses,
            String minutes,
            LateForm late,
            boolean draftsCount,
            boolean released) {}

    /** The rule for late work. Its kind is "daily", "once", or empty if late work is refused. */
    public record LateForm(String kind, String percent, String most, String days) {}

    /** A group or a student in a list. */
    public record Someone(String key, String name) {}

    /**
     * An exception as its fields hold it.
     *
     * @param released "yes", "no" or empty
     * @param holds what comes of it, with the wider terms
     */
    public record OwnForm(
            Someone whose,
            String version,
            boolean isSet,
            String deadline,
            String zone,
            String checks,
            Optional<String> minutes,
            String released,
            String holds,
            List<String> risks) {}

    /** With the fields as they were typed, if they have been refused. */
    public Page page(Frame frame, String csrf, Optional<ClassForm> typed) {
        var zones = new TreeSet<>(List.of("UTC", zone().getId()));
        ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.contains("/") && !zone.startsWith("Etc/") && !zone.startsWith("SystemV/"))
                .forEach(zones::add);
        AssignmentTerms terms = terms();
        List<TermsHolder> everybody = TermsHolder.all(snapshot, terms);
        return new Page(
                frame,
                csrf,
                version(),
                typed.orElseGet(this::classForm),
                served.settings().isZoneChosen() || typed.isPresent(),
                List.copyOf(zones),
                everybody.stream()
                        .filter(whose -> !whose.in(terms).equals(OwnTerms.NONE))
                        .map(this::own)
                        .toList(),
                form(new Someone("", ""), OwnTerms.NONE, "", List.of()),
                everybody.stream()
                        .filter(whose -> whose.in(terms).equals(OwnTerms.NONE))
                        .map(this::someone)
                        .toList());
    }

    /** Names the class's terms as they stand, so that a form which shows earlier ones is known. */
    public String version() {
        Terms ofClass = served.terms().ofClass();
        AssignmentTerms terms = terms();
        return digest(List.of(
                ofClass,
                terms.checks(),
                terms.minutes(),
                terms.late(),
                served.savedWork().counts(snapshot)));
    }

    /** The same for an exception, whose deadline is typed in the class's zone. */
    public String version(OwnTerms own) {
        return digest(List.of(own, zone()));
    }

    public OwnForm own(TermsHolder whose) {
        List<ServedVariant> variants = whose.variants(snapshot);
        return form(
                someone(whose),
                whose.in(terms()),
                whose instanceof TermsHolder.OneStudent
                        ? holds(served.terms().of(variants.get(0)))
                        : words.say("own.members", variants.size()),
                risks(variants));
    }

    /** The class's terms in a line, for the page about the class. */
    public String summary() {
        Terms ofClass = served.terms().ofClass();
        AssignmentTerms terms = terms();
        int exceptions = terms.groups().size() + terms.students().size();
        return holds(new StudentTerms(
                        ofClass.deadline(),
                        terms.late().filter(any -> terms.minutes().isEmpty()),
                        terms.checks(),
                        ofClass.checks(),
                        ofClass.released(),
                        terms.minutes(),
                        Optional.empty()))
                + (exceptions == 0 ? "" : " " + words.say("holds.exceptions", exceptions));
    }

    private ClassForm classForm() {
        Terms ofClass = served.terms().ofClass();
        AssignmentTerms terms = terms();
        Optional<LatePenalty> late = terms.late();
        return new ClassForm(
                time(ofClass.deadline()),
                zone().getId(),
                count(terms.checks()),
                count(ofClass.checks()),
                count(terms.minutes()),
                new LateForm(
                        late.map(rule -> rule.daily() ? "daily" : "once").orElse(""),
                        number(late.map(LatePenalty::percent)),
                        number(late.flatMap(LatePenalty::most)),
                        count(late.flatMap(LatePenalty::days))),
                served.savedWork().counts(snapshot),
                ofClass.released());
    }

    private OwnForm form(Someone whose, OwnTerms own, String holds, List<String> risks) {
        return new OwnForm(
                whose,
                version(own),
                !own.equals(OwnTerms.NONE),
                time(own.deadline()),
                zone().getId(),
                count(own.checks()),
                own.minutes().or(terms()::minutes).map(any -> count(own.minutes())),
                own.released().map(yes -> yes ? "yes" : "no").orElse(""),
                holds,
                risks);
    }

    private String holds(StudentTerms terms) {
        var parts = new ArrayList<String>();
        terms.minutes().ifPresent(minutes -> parts.add(words.say("holds.minutes", minutes)));
        terms.started()
                .filter(any -> terms.minutes().isPresent())
                .ifPresent(start -> parts.add(words.say("holds.started", words.time(start))));
        parts.add(terms.deadline()
                .map(deadline -> words.say("holds.deadline", words.timeWithZone(deadline)))
                .orElseGet(() -> words.say("holds.no-deadline")));
        terms.late()
                .filter(any -> terms.deadline().isPresent())
                .ifPresent(rule -> parts.add(TermsNotice.rule(rule, terms, words)));
        parts.addAll(TermsNotice.checks(terms, words));
        parts.add(words.say(terms.released() ? "holds.released" : "holds.hidden"));
        return String.join(" ", parts);
    }

    /** What the teacher should weigh about those of them who can still work. */
    private List<String> risks(List<ServedVariant> variants) {
        Instant now = served.terms().now();
        List<ServedVariant> working = variants.stream()
                .filter(variant -> served.terms().of(variant).isOpen(now))
                .toList();
        List<String> shown = working.stream()
                .filter(served.release()::hasReached)
                .map(variant -> variant.student().label())
                .toList();
        if (!shown.isEmpty()) {
            return List.of(
                    variants.size() == 1 ? words.say("risk.own") : words.say("risk.some", shown.size(), shown.get(0)));
        }
        boolean out = served.terms().ofClass().released()
                || !served.terms().schedule().disclosures().isEmpty();
        return out && !working.isEmpty() ? List.of(words.say("risk.others")) : List.of();
    }

    private Someone someone(TermsHolder whose) {
        return new Someone(
                whose.key(),
                whose instanceof TermsHolder.Group group
                        ? words.say("own.group", group.name())
                        : whose.variants(snapshot).get(0).student().label());
    }

    private AssignmentTerms terms() {
        return served.terms().schedule().terms();
    }

    private ZoneId zone() {
        return served.terms().ofClass().zone();
    }

    private String time(Optional<Instant> instant) {
        return instant.map(time ->
                        LocalDateTime.ofInstant(time, zone()).withNano(0).toString())
                .orElse("");
    }

    private String number(Optional<Double> number) {
        return number.map(value -> Numbers.print(value, 6, words.language())).orElse("");
    }

    private static String count(Optional<Integer> count) {
        return count.map(String::valueOf).orElse("");
    }

    private static String digest(List<?> values) {
        return HexFormat.of().formatHex(RandomTokens.sha256(values.toString().getBytes(StandardCharsets.UTF_8)), 0, 8);
    }
}
