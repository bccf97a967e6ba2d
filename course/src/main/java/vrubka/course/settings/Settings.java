package vrubka.course.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Slot;
import vrubka.course.deal.Teams;
import vrubka.course.exercise.OwnExercises;
import vrubka.generator.Seeds;
import vrubka.generator.draw.Narrowing;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/**
 * What a teacher asks for, in a file or on the command line. Whatever is left out keeps its stored value or its
 * default.
 *
 * @param tasks names of types and of files, and numbers of tables
 * @param own the files that these settings may speak of
 */
public record Settings(
        Optional<String> title,
        Optional<Language> language,
        Optional<String> seed,
        Optional<List<String>> tasks,
        Optional<Norms> norms,
        Optional<Revision> revision,
        Optional<Forms> form,
        Optional<Boolean> printed,
        Optional<Map<String, Map<String, Narrowing>>> ranges,
        Optional<Teams> teams,
        Optional<MarkingRules> marking,
        OwnExercises own) {
    public static final Settings NONE = only(Optional.empty(), OwnExercises.NONE);

    private static final Bundle MESSAGES = new Bundle("issue");

    /** Nothing but other marking rules. */
    public static Settings ofMarking(MarkingRules rules) {
        return only(Optional.of(rules), OwnExercises.NONE);
    }

    /** Nothing but these files, to take the place of their issued namesakes. */
    public static Settings ofExercises(OwnExercises edited) {
        return only(Optional.empty(), edited);
    }

    /** These settings, with the gaps filled from the others. */
    public Settings over(Settings others) {
        return new Settings(
                title.or(others::title),
                language.or(others::language),
                seed.or(others::seed),
                tasks.or(others::tasks),
                norms.or(others::norms),
                revision.or(others::revision),
                form.or(others::form),
                printed.or(others::printed),
                ranges.or(others::ranges),
                teams.or(others::teams),
                marking.or(others::marking),
                own.files().isEmpty() ? others.own : own);
    }

    /**
     * The plan of a new assignment. Without a seed, a secret one is drawn and the newest revision is taken.
     *
     * @throws InputException if no tasks are named or the settings contradict one another
     */
    public Plan plan(boolean numbered) {
        boolean rows = printed.orElse(false);
        Forms.refuseWithPrinted(form, rows);
        Method method = Method.of(norms.orElse(Norms.COURSE), revision, seed.isPresent());
        List<Slot> slots = Slot.parse(tasks.orElse(List.of()), rows, own);
        var plan = new Plan(
                seed.orElseGet(Seeds::secret),
                language.orElse(Language.RU),
                slots,
                method.in(form.orElse(rows || method.revision() == Revision.FIRST ? Forms.MIXED : Forms.CHECK)),
                rows,
                numbered,
                ranges.orElse(Map.of()),
                teams.orElse(new Teams.None()),
                own.among(slots.stream().flatMap(slot -> slot.types().stream()).toList()));
        if (rows && !plan.ranges().isEmpty()) {
            throw new InputException(MESSAGES.message("printed-with-ranges"));
        }
        if (numbered && !(plan.teams() instanceof Teams.None)) {
            throw new InputException(MESSAGES.message("numbered-with-teams"));
        }
        return plan;
    }

    /** Where a new assignment is not what these settings would seem to ask for. */
    public List<Text> notices(Plan plan) {
        return Stream.of(
                        Optional.of(Method.oldRevisionNotice())
                                .filter(notice -> seed.isPresent() && revision.isEmpty() && plan.isOfCourse()),
                        plan.method().formNotice(plan.slots()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Each setting that would have made other variants than those issued. The stored seed is never told. */
    public List<Text> conflictsWith(Plan issued) {
        var conflicts = new ArrayList<Text>();
        if (seed.isPresent() && !seed.get().equals(issued.seed())) {
            conflicts.add(MESSAGES.message("conflict.seed"));
        }
        Stream.of(
                        conflict("tasks", issued.slotNames(), tasks.map(names -> slotNames(names, issued))),
                        conflict("norms", Words.of(issued.method().norms()), norms.map(Words::of)),
                        conflict("revision", issued.method().revision().number(), revision.map(Revision::number)),
                        conflict("form", Words.of(issued.method().forms()), form.map(Words::of)),
                        conflict("printed", issued.printed(), printed),
                        conflict("language", issued.language().code(), language.map(Language::code)),
                        conflict("ranges", Plain.ranges(issued.ranges()), ranges.map(Plain::ranges)),
                        conflict(
                                "teams",
                                Plain.teams(issued.teams()),
                                teams.filter(asked -> !bothListed(asked, issued.teams()))
                                        .map(Plain::teams)))
                .flatMap(Optional::stream)
                .forEach(conflicts::add);
        return conflicts;
    }

    private static Settings only(Optional<MarkingRules> marking, OwnExercises own) {
        return new Settings(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                marking,
                own);
    }

    /** Lists of names may grow to take in newcomers; dealing checks that nobody else is moved. */
    private static boolean bothListed(Teams asked, Teams issued) {
        return asked instanceof Teams.Listed && issued instanceof Teams.Listed;
    }

    private List<String> slotNames(List<String> names, Plan issued) {
        return Slot.parse(names, issued.printed(), own).stream().map(Slot::name).toList();
    }

    private static <T> Optional<Text> conflict(String key, T issued, Optional<T> asked) {
        return asked.filter(value -> !value.equals(issued))
                .map(value -> MESSAGES.message("conflict.value", key, Plain.flow(issued), Plain.flow(value)));
    }
}
