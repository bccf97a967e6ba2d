package vrubka.course.issuing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.deal.Flaws;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.grading.MarkChange;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.generator.Fairness;
import vrubka.generator.draw.Draw;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.OwnTable;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * Puts edited exercise files in the place of the issued ones. The students' data stay; solutions and marks follow.
 *
 * @param after the same members, under the edited files
 */
record Updating(AssignmentFolder folder, Assignment before, Assignment after) {
    private static final Bundle MESSAGES = new Bundle("own-exercises");
    private static final int SAMPLES = 100;

    boolean changesAnything() {
        return !edited().isEmpty();
    }

    /**
     * What the teacher must know: first of the sheets, then of the marks.
     *
     * @throws InputException if an edit no longer fits the issued data
     */
    List<Text> consequences(MarkingRules rules) {
        var told = new ArrayList<Text>();
        edited().forEach(file -> told.addAll(consequences(file)));
        told.addAll(changedMarks(rules));
        return told;
    }

    /** The teacher has overwritten their own copy, so the one that goes out of force may be the last. */
    Text keepEarlier(Transaction transaction) {
        int number = 1;
        while (folder.has(earlier(number))) {
            number++;
        }
        String place = earlier(number) + "/";
        for (ExerciseFile file : edited()) {
            ExerciseFile old = before.plan().own().find(file.fileName()).orElseThrow();
            transaction.write(place + plain(old.fileName()), old.text());
            old.pictures().forEach((name, bytes) -> transaction.write(place + plain(name), bytes));
        }
        return MESSAGES.message(
                "updated",
                edited().stream().map(ExerciseFile::fileName).toList(),
                folder.root().resolve(earlier(number)));
    }

    private static String earlier(int number) {
        return "teacher/earlier-exercises/" + number;
    }

    /** A stored name must not lead out of the folder. */
    private static String plain(String name) {
        return name.replaceAll("[/\\\\:]", "_");
    }

    private List<ExerciseFile> edited() {
        return after.plan().own().files().stream()
                .filter(file -> !before.plan().own().files().contains(file))
                .toList();
    }

    private List<Text> consequences(ExerciseFile file) {
        var added = new LinkedHashSet<String>();
        var dropped = new LinkedHashSet<String>();
        var wereFair = new LinkedHashMap<String, Task>();
        List<Task> tasks = Stream.concat(before.replacedTasks().stream(), before.tasks().stream())
                .filter(task -> task.type().equals(file.exercise().name()))
                .toList();
        for (Task task : tasks) {
            Worksheet old = before.plan().catalogue().solve(task);
            Worksheet now = fitting(file, old);
            asked(now).stream().filter(key -> !asked(old).contains(key)).forEach(added::add);
            asked(old).stream().filter(key -> !asked(now).contains(key)).forEach(dropped::add);
            if (Fairness.objection(old).isEmpty()) {
                wereFair.put(task.student().orElseThrow(), task);
            }
        }
        var told = new ArrayList<>(Flaws.unfair(wereFair, after.plan().catalogue()));
        Stream.of(
                        Map.entry("steps-added", added),
                        Map.entry("steps-dropped", dropped),
                        Map.entry("tables-changed", changedTables(file)),
                        Map.entry("data-kept", staleConstants(file, tasks)))
                .filter(news -> !news.getValue().isEmpty())
                .forEach(news -> told.add(MESSAGES.message(news.getKey(), file.fileName(), news.getValue())));
        return told;
    }

    /** Data and answers are bare numbers in the file's units, so another unit would change their meaning unseen. */
    private Worksheet fitting(ExerciseFile file, Worksheet old) {
        Task task = old.task();
        try {
            Worksheet now = after.plan().catalogue().solve(task);
            Map<String, AnyUnit> units = units(now);
            units(old).forEach((key, unit) -> {
                AnyUnit other = units.getOrDefault(key, unit);
                if (!other.dimension().fits(unit.dimension())
                        || Math.abs(other.toBase(1) / unit.toBase(1) - 1) > 1e-9) {
                    throw new InputException(MESSAGES.message("misfit.unit", key, unit.symbol(), other.symbol()));
                }
            });
            Set<String> read = data(now);
            for (String key : data(old)) {
                if (task.given().find(key).isPresent() && !read.contains(key)) {
                    throw new InputException(MESSAGES.message("misfit.datum", key));
                }
            }
            return now;
        } catch (InputException misfit) {
            throw new InputException(
                    MESSAGES.message("misfit", file.origin(), task.student().orElseThrow(), misfit.reason()));
        }
    }

    private static List<String> asked(Worksheet sheet) {
        return sheet.form().stream().map(Question::key).toList();
    }

    private static Set<String> data(Worksheet sheet) {
        return Stream.concat(
                        sheet.all(Line.Datum.class).stream().map(Line.Datum::key),
                        sheet.all(Line.Unlisted.class).stream().map(Line.Unlisted::key))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Map<String, AnyUnit> units(Worksheet sheet) {
        var units = new LinkedHashMap<String, AnyUnit>();
        sheet.all(Line.Datum.class).forEach(datum -> units.put(datum.key(), datum.anyUnit()));
        sheet.form().forEach(question -> units.put(question.key(), question.anyUnit()));
        return units;
    }

    /** A task names its row alone, so an edited cell is other data than its sheet had. */
    private Set<String> changedTables(ExerciseFile file) {
        TaskType type = file.exercise().type();
        return before.plan().catalogue().named(type.name()).tables().stream()
                .filter(table -> !type.tables().contains(table))
                .map(OwnTable::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The data that have one value in the file, and another on somebody's sheet. */
    private static Set<String> staleConstants(ExerciseFile file, List<Task> tasks) {
        var drawn = new HashMap<String, Set<Value>>();
        var random = new Random(0);
        for (int i = 0; i < SAMPLES; i++) {
            var draw = new Draw(random, random, Map.of());
            file.exercise().ranges().draw(draw);
            draw.given()
                    .ifPresent(given -> given.values()
                            .forEach((key, value) -> drawn.computeIfAbsent(key, first -> new HashSet<>())
                                    .add(value)));
        }
        var stale = new TreeSet<String>();
        drawn.forEach((key, values) -> {
            if (values.size() == 1
                    && tasks.stream()
                            .flatMap(task -> task.given().find(key).stream())
                            .anyMatch(value -> !values.contains(value))) {
                stale.add(key);
            }
        });
        return stale;
    }

    private List<Text> changedMarks(MarkingRules rules) {
        List<Text> changes = MarkChange.between(
                        folder, new MarkChange.Basis(before, rules), new MarkChange.Basis(after, rules), total -> {})
                .stream()
                .<Text>map(change ->
                        MESSAGES.message("mark-changes", change.student().label(), change.before(), change.after()))
                .toList();
        return changes.isEmpty() ? List.of(MESSAGES.message("no-mark-changes")) : changes;
    }
}
