package vrubka.web.workshop;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vrubka.course.gradebook.Counted;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.grading.Grading;
import vrubka.course.inbox.Problem;
import vrubka.course.io.FolderTrees;
import vrubka.course.settings.Settings;
import vrubka.course.store.Rejections;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;
import vrubka.web.served.ServedAssignment;

/**
 * Grades the files that the teacher has uploaded, and tells what the command would.
 *
 * @param folder which holds them, and is deleted afterwards
 */
public record UploadedWork(ServedAssignment served, Path folder, List<Path> files, Clock clock) implements Job.Work {
    @Override
    public JobResult run(Job job) {
        try {
            Set<String> earlier = new Rejections(served.folder())
                    .read(List.of()).stream()
                            .map(Problem::origin)
                            .filter(origin -> files.stream()
                                    .noneMatch(file -> origin.contains(String.valueOf(file.getFileName()))))
                            .collect(Collectors.toSet());
            return told(
                    served.actions().run(() -> new Grading(served.folder(), clock, job).grade(files, Settings.NONE)),
                    earlier);
        } finally {
            FolderTrees.discard(folder);
        }
    }

    /** Refusals are kept from one upload to the next, and the earlier ones are told as such. */
    private JobResult told(Grading.Result result, Set<String> earlier) {
        Gradebook book = result.gradebook();
        var warnings = new ArrayList<>(result.warnings());
        book.problems()
                .forEach(problem -> warnings.add(Jobs.MESSAGES.message(
                        earlier.contains(problem.origin()) ? "work.refused-earlier" : "work.refused",
                        problem.origin(),
                        problem.cause())));
        warnings.addAll(served.folder().outOfDate());
        List<String> missing = book.entries().stream()
                .filter(line -> !line.isGraded())
                .map(line -> line.student().label())
                .toList();
        var rows = new ArrayList<List<Text>>();
        rows.add(JobResult.headings("told.student", "told.score", "told.mark", "told.notes"));
        for (GradebookLine line : result.graded()) {
            rows.add(List.of(
                    language -> line.student().label(),
                    language -> line.score()
                            .map(score -> Numbers.exact(score, language))
                            .orElse("—"),
                    line.mark(book.scale()).map(Text.class::cast).orElse(language -> "—"),
                    notes(line)));
        }
        int all = book.entries().size();
        return JobResult.of(Jobs.MESSAGES.message("work.done", result.graded().size(), all - missing.size(), all))
                .warning(warnings)
                .telling(missing.isEmpty() ? List.of() : List.of(Jobs.MESSAGES.message("work.missing", missing)))
                .listing(rows);
    }

    private static Text notes(GradebookLine line) {
        var notes = new ArrayList<>(line.notes());
        if (line.counted().filter(Counted::betterSetAside).isPresent()) {
            notes.add(Jobs.MESSAGES.message("work.choose"));
        }
        line.rulings().all().forEach(ruling -> notes.add(Jobs.MESSAGES.message("work.ruling", line.describe(ruling))));
        return language -> notes.stream().map(note -> note.in(language)).collect(Collectors.joining("\n"));
    }
}
