package vrubka.course.issuing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vrubka.course.deal.Assignee;
import vrubka.course.grading.PaperTables;
import vrubka.course.io.Json;
import vrubka.course.io.Parallel;
import vrubka.course.io.Progress;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.course.tasks.TaskJson;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.templates.Documents;
import vrubka.templates.Papers;
import vrubka.templates.TablePlace;
import vrubka.templates.Variant;

/** The files that people read: a folder for each student, with no answer and no seed in it, and the teacher's. */
final class Handouts {
    private static final String TABLES = "teacher/tables.html";

    private final AssignmentFolder folder;
    private final Assignment assignment;
    private final Transaction transaction;
    private final Documents documents;
    private final HandoutOptions handoutOptions;
    private final TablePlace tables;

    Handouts(AssignmentFolder folder, Assignment assignment, HandoutOptions handoutOptions, Transaction transaction) {
        this.handoutOptions = handoutOptions;
        this.tables = handoutOptions.tables().orElseGet(folder::tablePlace);
        this.folder = folder;
        this.assignment = assignment;
        this.transaction = transaction;
        this.documents = new Documents(
                assignment.plan().language(),
                folder.templates(handoutOptions.templates(), transaction),
                assignment.plan().catalogue());
    }

    /** Writes what is missing, and what has changed since the assignment was as it stood before. */
    void write(Assignment before, Progress progress) {
        String title = assignment.title();
        boolean moved = tables != folder.tablePlace();
        if (moved) {
            folder.write(tables, transaction);
        }
        boolean alike = !moved
                && assignment.plan().own().equals(before.plan().own())
                && title.equals(before.title())
                && handoutOptions.templates().isEmpty();
        var unchanged = new HashSet<>(alike ? before.assignees() : List.<Assignee>of());
        List<Assignee> assignees = assignment.assignees();
        List<Variant> variants = assignees.stream().map(Assignee::variant).toList();
        boolean anyChanged = !unchanged.equals(new HashSet<>(assignees));

        var jobs = new ArrayList<Runnable>();
        // One after the other: side by side, each would solve every task.
        jobs.add(() -> {
            write("teacher/key.html", anyChanged, () -> documents.key(title, variants));
            write("teacher/variants.html", anyChanged, () -> documents.variants(title, variants));
        });
        jobs.add(() -> new PaperTables(folder).write(before, assignment, documents::solve, transaction));
        if (tables == TablePlace.HANDOUT) {
            jobs.add(() -> write(TABLES, anyChanged, () -> documents.handout(title, variants)));
        } else if (moved) {
            transaction.remove(TABLES);
            transaction.remove(Printouts.TABLES);
        }
        boolean onPaper = handoutOptions.pdf() || Printouts.paths(before).anyMatch(folder::has);
        boolean lacksTables = tables == TablePlace.HANDOUT && !folder.has(Printouts.TABLES);
        boolean print = onPaper
                && !assignees.isEmpty()
                && (anyChanged || lacksTables || !Printouts.paths(assignment).allMatch(folder::has));
        Predicate<Assignee> changed = assignee -> !unchanged.contains(assignee);
        assignees.forEach(assignee -> jobs.add(() -> {
            write(assignee, changed.test(assignee), before);
            if (!print) {
                write(sheetOf(assignee), changed.test(assignee), () -> sheet(assignee));
                write(solutionsOf(assignee), changed.test(assignee), () -> solutions(assignee));
            }
        }));
        int steps = jobs.size() + (print ? Printouts.steps(assignment) : 0);
        Parallel.forEach(jobs, job -> {
            job.run();
            progress.advance(steps);
        });
        if (print) {
            // A page is dear to make, so the one that is printed is also the one that is written.
            new Printouts(folder, assignment, transaction, new Papers(documents), tables, () -> progress.advance(steps))
                    .write(
                            changed,
                            assignee -> written(sheetOf(assignee), changed.test(assignee), sheet(assignee)),
                            assignee -> written(solutionsOf(assignee), changed.test(assignee), solutions(assignee)));
        }
    }

    private void write(Assignee assignee, boolean changed, Assignment before) {
        String own = "students/" + assignee.student().id() + "/";
        write(
                own + "tasks.jsonl",
                changed,
                () -> TaskJson.lines(
                        assignee.tasks(),
                        assignment.plan().own(),
                        assignment.plan().language()));
        write(
                own + "answers.json",
                isStaleBlank(own + "answers.json", assignee, before),
                () -> blankAnswers(assignee, documents::solve));
    }

    private String sheet(Assignee assignee) {
        return documents.sheet(assignment.title(), assignee.variant(), tables);
    }

    private String solutions(Assignee assignee) {
        return documents.solutions(assignment.title(), assignee.variant());
    }

    private static String sheetOf(Assignee assignee) {
        return "students/" + assignee.student().id() + "/sheet.html";
    }

    private static String solutionsOf(Assignee assignee) {
        return "teacher/solutions/" + assignee.student().id() + ".html";
    }

    private String written(String path, boolean evenIfThere, String content) {
        write(path, evenIfThere, () -> content);
        return content;
    }

    private void write(String path, boolean evenIfThere, Supplier<String> content) {
        if (evenIfThere || !folder.has(path)) {
            transaction.write(path, content.get());
        }
    }

    /** The name, the tasks or an edited exercise's steps may be others. A form that somebody has typed in stays. */
    private boolean isStaleBlank(String path, Assignee assignee, Assignment before) {
        Assignee was = before.enrolled(assignee.student().id()).orElse(assignee);
        if (was.round() != assignee.round()) {
            return true; // It is kept with the earlier variant.
        }
        if (assignment.plan().own().equals(before.plan().own()) && was.equals(assignee)) {
            return false;
        }
        try {
            return Files.readString(folder.root().resolve(path))
                    .equals(blankAnswers(was, before.plan().catalogue()::solve));
        } catch (IOException absentOrResaved) {
            return false;
        }
    }

    private static String blankAnswers(Assignee assignee, Function<Task, Worksheet> solver) {
        var answers = new LinkedHashMap<String, Object>();
        for (Task task : assignee.tasks()) {
            var blanks = new LinkedHashMap<String, @Nullable Object>();
            solver.apply(task).form().forEach(question -> blanks.put(question.key(), null));
            answers.put(task.id(), blanks);
        }
        var fields = new LinkedHashMap<String, Object>();
        fields.put("format", Json.FORMAT);
        fields.put("student", assignee.student().label());
        fields.put("answers", answers);
        return Json.pretty(fields);
    }
}
