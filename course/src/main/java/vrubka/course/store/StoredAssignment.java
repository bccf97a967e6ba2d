package vrubka.course.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Slot;
import vrubka.course.deal.StudentWithdrawal;
import vrubka.course.deal.Teams;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.io.Json;
import vrubka.course.settings.Plain;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The shape of {@code assignment.json}. The variants themselves are in {@code tasks.jsonl}. */
record StoredAssignment(
        Number format,
        String title,
        String language,
        String seed,
        List<String> tasks,
        @Nullable String norms,
        @Nullable Integer revision,
        @Nullable String form,
        boolean printed,
        boolean numbered,
        Map<String, Map<String, Object>> ranges,
        Object teams,
        @Nullable Boolean draftsCount,
        List<StoredAssignee> students) {

    /** Written while somebody is withdrawn or has been redealt, so that a release which would miss that refuses the folder. */
    static final double WITH_CHANGES = 1.1;

    record StoredWithdrawal(String time, String reason, boolean fromCourse) {
        static StoredWithdrawal of(StudentWithdrawal withdrawal) {
            return new StoredWithdrawal(withdrawal.time().toString(), withdrawal.reason(), withdrawal.fromCourse());
        }

        StudentWithdrawal withdrawal() {
            return new StudentWithdrawal(Instant.parse(time), Objects.requireNonNull(reason), fromCourse);
        }
    }

    record StoredAssignee(
            @JsonUnwrapped StoredStudent who,
            @Nullable List<StoredRedeal> redeals,
            @Nullable StoredWithdrawal withdrawn) {
        static StoredAssignee of(Assignee assignee) {
            return new StoredAssignee(
                    StoredStudent.of(assignee.student(), Optional.of(assignee.owner())),
                    assignee.redeals().isEmpty()
                            ? null
                            : assignee.redeals().stream().map(StoredRedeal::of).toList(),
                    assignee.withdrawal().map(StoredWithdrawal::of).orElse(null));
        }

        Assignee assignee(Map<String, List<Task>> tasksByLabel, Map<String, List<Task>> replacedByLabel) {
            List<Task> tasks = tasksByLabel.getOrDefault(who.label(), List.of());
            return new Assignee(
                    who.student(),
                    Optional.ofNullable(who.owner())
                            .filter(owner -> !owner.isEmpty())
                            .orElseThrow(),
                    tasks,
                    redeals == null
                            ? List.of()
                            : StoredRedeal.redeals(
                                    redeals, tasks, replacedByLabel.getOrDefault(who.label(), List.of())),
                    Optional.ofNullable(withdrawn).map(StoredWithdrawal::withdrawal));
        }
    }

    static StoredAssignment of(Assignment assignment) {
        Plan plan = assignment.plan();
        Number format = Json.FORMAT;
        if (!assignment.withdrawn().isEmpty() || !assignment.replacedTasks().isEmpty()) {
            format = WITH_CHANGES;
        }
        return new StoredAssignment(
                format,
                assignment.title(),
                plan.language().code(),
                plan.seed(),
                plan.slotNames(),
                Words.of(plan.method().norms()),
                plan.method().revision().number(),
                Words.of(plan.method().forms()),
                plan.printed(),
                plan.numbered(),
                Plain.ranges(plan.ranges()),
                Plain.teams(plan.teams()),
                assignment.draftsCount() ? true : null,
                assignment.enrolled().stream().map(StoredAssignee::of).toList());
    }

    int replacedTasks() {
        return students.stream()
                .flatMap(student -> Stream.ofNullable(student.redeals()).flatMap(List::stream))
                .mapToInt(redeal -> redeal.tasks().size())
                .sum();
    }

    Assignment assignment(List<Task> issued, List<Task> replaced, OwnExercises own) {
        Map<String, List<Task>> byLabel = byLabel(issued);
        Map<String, List<Task>> replacedByLabel = byLabel(replaced);
        var narrowings = new TreeMap<String, Map<String, Narrowing>>();
        ranges.forEach((type, keys) -> keys.forEach((key, plain) ->
                narrowings.computeIfAbsent(type, name -> new TreeMap<>()).put(key, narrowing(plain))));
        var plan = new Plan(
                Objects.requireNonNull(seed),
                Words.parse(Language.class, language).orElseThrow(),
                Slot.parse(tasks, false, own),
                new Method(
                        norms == null
                                ? Norms.COURSE
                                : Words.parse(Norms.class, norms).orElseThrow(),
                        revision == null ? Revision.FIRST : Revision.parse(revision.toString()),
                        form == null
                                ? Forms.MIXED
                                : Words.parse(Forms.class, form).orElseThrow()),
                printed,
                numbered,
                narrowings,
                teams(teams),
                own);
        return new Assignment(
                Objects.requireNonNull(title),
                plan,
                students.stream()
                        .map(student -> student.assignee(byLabel, replacedByLabel))
                        .toList(),
                Objects.equals(draftsCount, true));
    }

    private static Map<String, List<Task>> byLabel(List<Task> tasks) {
        return tasks.stream()
                .collect(Collectors.groupingBy(task -> task.student().orElse("")));
    }

    private static Narrowing narrowing(Object plain) {
        if (plain instanceof Map<?, ?> bounds) {
            return new Narrowing.Between(
                    bounds.get(Plain.MIN) instanceof Number least ? least.doubleValue() : Double.NEGATIVE_INFINITY,
                    bounds.get(Plain.MAX) instanceof Number most ? most.doubleValue() : Double.POSITIVE_INFINITY);
        }
        return new Narrowing.Among(((List<?>) plain)
                .stream().map(value -> Value.of(value).orElseThrow()).toList());
    }

    private static Teams teams(Object plain) {
        if (plain instanceof Integer size) {
            return new Teams.OfSize(size);
        }
        if (plain instanceof List<?> lists) {
            return new Teams.Listed(lists.stream()
                    .map(team ->
                            ((List<?>) team).stream().map(String.class::cast).toList())
                    .toList());
        }
        return plain.equals(Plain.ROSTER_TEAMS) ? new Teams.FromRoster() : new Teams.None();
    }
}
