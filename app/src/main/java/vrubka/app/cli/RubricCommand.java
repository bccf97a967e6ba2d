package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Rubric;
import vrubka.course.grading.Assessing;
import vrubka.course.grading.Grading;
import vrubka.course.store.Assessments;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.InputException;

@Command(name = "rubric", sortOptions = false)
final class RubricCommand implements Action {
    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "STUDENT", descriptionKey = "student")
    String student = "";

    @Parameters(index = "2", arity = "0..1", paramLabel = "PART", descriptionKey = "vrubka.rubric.part")
    String part = "";

    @Parameters(index = "3..*", paramLabel = "POINTS", descriptionKey = "vrubka.rubric.points")
    List<String> points = new ArrayList<>();

    @Option(names = "--add", paramLabel = "PART")
    Optional<String> add = Optional.empty();

    @Option(names = "--weight", paramLabel = "PERCENT")
    String weight = "";

    @Option(names = "--criterion", paramLabel = "TITLE=POINTS")
    List<String> criteria = new ArrayList<>();

    @Option(names = "--reweigh", paramLabel = "PART")
    Optional<String> reweigh = Optional.empty();

    @Option(names = "--remove", paramLabel = "PART")
    Optional<String> remove = Optional.empty();

    @Option(names = "--with-points")
    boolean withPoints;

    @Option(names = "--comment", paramLabel = "TEXT")
    Optional<String> comment = Optional.empty();

    @Override
    public int run(Terminal terminal) {
        if (Stream.of(add.isPresent(), reweigh.isPresent(), remove.isPresent(), !student.isEmpty())
                                .filter(given -> given)
                                .count()
                        > 1
                || (add.isEmpty() && !criteria.isEmpty())
                || (add.isEmpty() && reweigh.isEmpty() && !weight.isEmpty())
                || student.isEmpty() != part.isEmpty()) {
            throw new InputException(Rubric.MESSAGES.message("bad.usage"));
        }
        var assignment = new AssignmentFolder(folder);
        if (student.isEmpty()) {
            if (add.isPresent() || reweigh.isPresent() || remove.isPresent()) {
                Grading.Result result =
                        change(assignment, terminal, assessing -> assessing.changeRubric(this::changed));
                if (result.gradebook().entries().stream().anyMatch(GradebookLine::isGraded)) {
                    terminal.warn(Rubric.MESSAGES.message(add.isPresent() ? "rescored.lower" : "rescored"));
                }
            } else {
                assignment.begin().close();
            }
            list(Assessments.read(assignment).rubric(), terminal);
        } else {
            Grading.Result result = change(assignment, terminal, assessing -> assessing.mark(student, this::marked));
            var lines =
                    new EntryLines(result.graded().get(0), result.gradebook().scale(), terminal);
            lines.printResult();
            lines.warnOfNotes();
        }
        return Main.DONE;
    }

    private static Grading.Result change(
            AssignmentFolder assignment, Terminal terminal, Function<Assessing, Grading.Result> change) {
        Grading.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = change.apply(new Assessing(assignment, progress));
        }
        result.warnings().forEach(terminal::warn);
        assignment.outOfDate().forEach(terminal::warn);
        return result;
    }

    private Assessment marked(Assessment before) {
        Rubric.Part named = before.rubric().named(part);
        return before.with(named, points, comment.orElse(before.commentOn(named)));
    }

    private Rubric changed(Assessments before) {
        Rubric rubric = before.rubric();
        if (reweigh.isPresent()) {
            Rubric.Part old = rubric.named(reweigh.get());
            return rubric.with(Rubric.Part.parse(old.id(), old.title(), weight, old.criteria()));
        }
        if (add.isEmpty()) {
            Rubric.Part old = rubric.named(remove.orElseThrow());
            if (before.marked(old) > 0 && !withPoints) {
                throw new InputException(Rubric.MESSAGES.message("bad.has-points", old.title(), before.marked(old)));
            }
            return rubric.without(old.id());
        }
        int id = before.lastId() + 1;
        var read = new ArrayList<Rubric.Criterion>();
        for (String criterion : criteria) {
            int sign = criterion.lastIndexOf('=');
            read.add(Rubric.Criterion.parse(
                    id + 1 + read.size(),
                    sign < 0 ? criterion : criterion.substring(0, sign),
                    criterion.substring(sign + 1)));
        }
        return rubric.with(Rubric.Part.parse(id, add.get(), weight, read));
    }

    private static void list(Rubric rubric, Terminal terminal) {
        rubric.parts().forEach(each -> terminal.print(rubric.describe(each)));
        terminal.print(Rubric.MESSAGES.message("listed.tasks", rubric.weightOfTasks()));
    }
}
