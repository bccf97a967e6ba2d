package vrubka.app.usecase;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.app.deal.ClassDeal;
import vrubka.app.deal.Member;
import vrubka.app.deal.Plan;
import vrubka.app.roster.Enrolment;
import vrubka.app.roster.Person;
import vrubka.app.roster.Student;
import vrubka.app.settings.Settings;
import vrubka.app.store.Assignment;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.store.Transaction;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Issues an assignment into a folder, or adds newcomers to the one that is there. */
public record Issuing(AssignmentFolder folder, Look look, Progress progress) {
    private static final Bundle MESSAGES = new Bundle("issue");

    public Issuing(AssignmentFolder folder, Progress progress) {
        this(folder, Look.UNCHANGED, progress);
    }

    /** The assignment as it now stands, and how many have just joined it. */
    public record Result(Assignment assignment, int joined, List<Text> warnings) {}

    /**
     * Does all of it or nothing.
     *
     * @throws InputException if the settings are unusable or conflict with the stored ones, or the folder is foreign,
     *     busy or cannot be written
     */
    public Result issue(Audience audience, Settings settings) {
        return folder.holdsAssignment() ? again(audience, settings) : first(audience, settings);
    }

    private Result first(Audience audience, Settings settings) {
        if (audience instanceof Audience.Unchanged) {
            throw new InputException(MESSAGES.message("no-audience"));
        }
        Plan plan = settings.plan(audience instanceof Audience.Numbered);
        String title = title(settings).orElseGet(() -> MESSAGES.message("title").in(plan.language()));
        var empty = new Assignment(title, plan, List.of());
        // Dealt before the folder is made, so that a refusal leaves nothing behind.
        Result result = admit(empty, audience);
        try (Transaction transaction = folder.beginNew()) {
            folder.writeSettings(result.assignment(), settings.marking().orElse(MarkingRules.DEFAULT), transaction);
            publish(empty, result.assignment(), transaction);
        }
        return result;
    }

    private Result again(Audience audience, Settings settings) {
        try (Transaction transaction = folder.begin()) {
            Assignment before = folder.read();
            refuseConflicts(before.plan(), audience, settings);
            Plan plan = before.plan().with(settings.teams().orElse(before.plan().teams()));
            Result result =
                    admit(new Assignment(title(settings).orElse(before.title()), plan, before.members()), audience);
            Assignment after = result.assignment();

            var warnings = new ArrayList<>(result.warnings());
            Settings stored = folder.settings();
            MarkingRules rules = settings.marking().or(stored::marking).orElse(MarkingRules.DEFAULT);
            boolean outdated = !folder.has(AssignmentFolder.SETTINGS)
                    || !rules.equals(stored.marking().orElse(MarkingRules.DEFAULT))
                    || (!after.title().equals(before.title()) && !stored.title().equals(Optional.of(after.title())))
                    || (!plan.equals(before.plan()) && !stored.teams().equals(Optional.of(plan.teams())));
            if (outdated) {
                warnings.addAll(folder.writeSettings(after, rules, transaction));
            }
            publish(before, after, transaction);
            return new Result(after, result.joined(), warnings);
        }
    }

    private static Optional<String> title(Settings settings) {
        return settings.title().map(String::strip).filter(title -> !title.isEmpty());
    }

    private void refuseConflicts(Plan issued, Audience audience, Settings settings) {
        var conflicts = new ArrayList<>(settings.conflictsWith(issued));
        if (issued.numbered() ? audience instanceof Audience.Named : audience instanceof Audience.Numbered) {
            conflicts.add(MESSAGES.message(issued.numbered() ? "conflict.numbered" : "conflict.named"));
        }
        if (!conflicts.isEmpty()) {
            Text list = language -> conflicts.stream()
                    .map(conflict -> "  " + conflict.in(language))
                    .collect(Collectors.joining("\n"));
            throw new InputException(MESSAGES.message("conflict", folder.root(), list));
        }
    }

    private void publish(Assignment before, Assignment after, Transaction transaction) {
        folder.write(after, transaction);
        new Handouts(folder, after, look, transaction).write(before, progress);
        transaction.commit();
    }

    private static Result admit(Assignment assignment, Audience audience) {
        var warnings = new ArrayList<Text>();
        List<Student> known = assignment.members().stream().map(Member::student).toList();
        Enrolment enrolment;
        if (audience instanceof Audience.Named named) {
            warnings.addAll(named.roster().warnings());
            enrolment = Enrolment.of(known, named.roster().people());
        } else {
            int count = audience instanceof Audience.Numbered numbered ? numbered.count() : known.size();
            enrolment = numbered(known, count, assignment.plan().language());
        }
        Generating.requireCount(enrolment.all().size());
        warnings.addAll(enrolment.warnings());

        // A newer roster may have brought somebody's e-mail or group.
        Map<String, Student> latest =
                enrolment.all().stream().collect(Collectors.toMap(Student::id, Function.identity()));
        var members = new ArrayList<Member>();
        for (Member member : assignment.members()) {
            members.add(Member.of(
                    latest.getOrDefault(member.student().id(), member.student()), member.owner(), member.tasks()));
        }
        ClassDeal deal = ClassDeal.of(assignment.plan(), members, enrolment.newcomers());
        members.addAll(deal.joined());
        warnings.addAll(deal.warnings());
        return new Result(
                new Assignment(assignment.title(), assignment.plan(), List.copyOf(members)),
                deal.joined().size(),
                warnings);
    }

    private static Enrolment numbered(List<Student> known, int count, Language language) {
        Generating.requireCount(count);
        List<Student> newcomers = IntStream.rangeClosed(known.size() + 1, count)
                .mapToObj(number -> variant(number, language))
                .toList();
        return new Enrolment(Stream.concat(known.stream(), newcomers.stream()).toList(), newcomers, List.of());
    }

    private static Student variant(int number, Language language) {
        String id = String.format(Locale.ROOT, "variant-%03d", number);
        String name = MESSAGES.message("variant", number).in(language);
        Optional<String> none = Optional.empty();
        return new Student(id, name, id, new Person(name, none, none, none, none, none));
    }
}
