package vrubka.course.gradebook;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradebookTable.Amount;
import vrubka.course.gradebook.GradebookTable.Cell;
import vrubka.course.gradebook.GradebookTable.Heading;
import vrubka.course.gradebook.GradebookTable.Label;
import vrubka.course.inbox.Problem;
import vrubka.course.roster.Student;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.Markup;

/** Lays a gradebook out as tables in one language. */
final class GradebookTables {
    private static final int ANSWER_FIGURES = 4;

    private final Gradebook book;
    private final Language language;
    private final List<TaskType> types;

    /** A few hundred texts fill all the rows of steps. */
    private final Map<String, String> withoutMarkup = new HashMap<>();

    private final Map<Status, Label> statuses = new EnumMap<>(Status.class);

    GradebookTables(Gradebook book, Language language) {
        this.book = book;
        this.language = language;
        this.types = book.types().stream().distinct().toList();
    }

    /** A row a student. */
    GradebookTable summary() {
        var headings = new ArrayList<>(List.of(heading("student", 36), heading("group", 12)));
        types.forEach(type -> headings.add(new Heading(title(type), 18)));
        headings.addAll(List.of(
                heading("score", 10),
                heading("mark", 9),
                heading("status", 22),
                heading("override", 16),
                heading("comment", 30),
                heading("notes", 80),
                heading("made", 17)));
        // These come last, so that a formula which counts the columns of an earlier gradebook still holds.
        List<Identifier> identifiers = Stream.of(Identifier.ID_NUMBER, Identifier.EMAIL, Identifier.USERNAME)
                .filter(kind ->
                        book.entries().stream().anyMatch(entry -> kind.of(entry).isPresent()))
                .toList();
        identifiers.forEach(
                kind -> headings.add(heading(kind == Identifier.ID_NUMBER ? "record-book" : Words.of(kind), 26)));
        List<Rubric.Part> parts = book.entries().stream()
                .flatMap(entry -> entry.assessment().rubric().parts().stream())
                .distinct()
                .toList();
        parts.forEach(part -> headings.add(new Heading(part.title(), 18)));
        boolean penalties =
                book.entries().stream().anyMatch(entry -> entry.beforePenalty().isPresent());
        if (penalties) {
            headings.add(heading("before-penalty", 16));
        }
        return new GradebookTable(
                say("sheet.summary"),
                headings,
                Stream.concat(
                                book.entries().stream().map(entry -> summaryRow(entry, identifiers, parts, penalties)),
                                book.withdrawn().stream().map(student -> withdrawnRow(student, headings)))
                        .toList());
    }

    /** It has no number in it, so that no sum or mean takes it in. */
    private List<Cell> withdrawnRow(Student student, List<Heading> headings) {
        var row = new ArrayList<>(Collections.nCopies(headings.size(), GradebookTable.EMPTY));
        row.set(0, new Label(student.label()));
        row.set(1, GradebookTable.label(student.person().group()));
        row.set(headings.indexOf(heading("status", 22)), new Label(say("status.withdrawn")));
        row.set(
                headings.indexOf(heading("notes", 80)),
                new Label(book.problemsOf(student).stream().map(this::describe).collect(Collectors.joining(" | "))));
        return row;
    }

    /** For a file of one table: below the students, a row for each problem that is in no student's notes. */
    GradebookTable summaryWithProblems() {
        GradebookTable summary = summary();
        var rows = new ArrayList<List<Cell>>();
        summary.rows().forEach(rows::add);
        var unplaced = new ArrayList<>(book.problems());
        book.entries().forEach(entry -> unplaced.removeAll(book.problemsOf(entry.student())));
        book.withdrawn().forEach(student -> unplaced.removeAll(book.problemsOf(student)));
        for (Problem problem : unplaced) {
            var row = new ArrayList<>(Collections.nCopies(summary.headings().size(), GradebookTable.EMPTY));
            row.set(summary.headings().indexOf(heading("status", 22)), new Label(say("status.rejected")));
            row.set(summary.headings().indexOf(heading("notes", 80)), new Label(describe(problem)));
            rows.add(row);
        }
        return new GradebookTable(summary.name(), summary.headings(), rows);
    }

    /** A row a step. */
    GradebookTable steps() {
        Iterable<List<Cell>> rows = () -> book.entries().stream()
                .flatMap(entry -> stepRows(entry).stream())
                .iterator();
        return new GradebookTable(
                say("sheet.steps"),
                List.of(
                        heading("student", 36),
                        heading("group", 12),
                        heading("task", 30),
                        heading("key", 14),
                        heading("quantity", 44),
                        heading("typed", 14),
                        heading("right", 14),
                        heading("unit", 10),
                        heading("status", 24),
                        heading("credit", 10),
                        heading("mistake", 50)),
                rows);
    }

    /** A row for each file that was not graded. */
    GradebookTable problems() {
        return new GradebookTable(
                say("sheet.problems"),
                List.of(heading("file", 60), heading("student", 36), heading("cause", 90)),
                book.problems().stream()
                        .map(problem -> List.of(
                                new Label(problem.origin()),
                                GradebookTable.label(problem.student().map(Student::label)),
                                new Label(plain(problem.cause()))))
                        .toList());
    }

    private List<Cell> summaryRow(
            GradebookLine entry, List<Identifier> identifiers, List<Rubric.Part> parts, boolean penalties) {
        Student student = entry.student();
        List<Problem> problems = book.problemsOf(student);
        var row = new ArrayList<>(List.of(
                new Label(student.label()),
                GradebookTable.label(student.person().group())));
        Map<String, List<TaskMark>> byType = tasks(entry).stream()
                .collect(Collectors.groupingBy(task -> task.task().type()));
        for (TaskType type : types) {
            OptionalDouble score = byType.getOrDefault(type.name(), List.of()).stream()
                    .mapToDouble(TaskMark::score)
                    .average();
            row.add(score.isPresent() ? new Amount(Numbers.tidy(score.getAsDouble())) : GradebookTable.EMPTY);
        }
        var notes = new ArrayList<String>();
        if (entry.override().isPresent()) {
            entry.earned().ifPresent(earned -> notes.add(say("note.computed", earned)));
        }
        entry.rulings()
                .without(ScoreOverride.class::isInstance)
                .all()
                .forEach(ruling -> notes.add(say("note.ruling", entry.describe(ruling))));
        entry.notes().forEach(note -> notes.add(plain(note)));
        problems.forEach(problem -> notes.add(describe(problem)));
        String status = entry.counted().isPresent()
                ? "graded"
                : entry.isGraded() ? "by-teacher" : problems.stream().allMatch(Problem::blank) ? "absent" : "unread";
        row.addAll(List.of(
                GradebookTable.amount(entry.score()),
                entry.mark(book.scale()).map(this::mark).orElse(GradebookTable.EMPTY),
                new Label(say("status." + status)),
                GradebookTable.amount(entry.override().map(ScoreOverride::score)),
                new Label(entry.rulings().comments()),
                new Label(notes.stream().distinct().collect(Collectors.joining(" | "))),
                entry.counted()
                        .<Cell>map(counted -> new GradebookTable.Time(
                                counted.made().toLocalDateTime().truncatedTo(ChronoUnit.SECONDS), language))
                        .orElse(GradebookTable.EMPTY)));
        identifiers.forEach(kind -> row.add(GradebookTable.label(kind.of(entry))));
        parts.forEach(part -> row.add(GradebookTable.amount(entry.assessment().score(part))));
        if (penalties) {
            row.add(GradebookTable.amount(entry.beforePenalty()));
        }
        return row;
    }

    private Cell mark(Mark mark) {
        return mark.number().isPresent() ? GradebookTable.amount(mark.number()) : new Label(mark.in(language));
    }

    private List<List<Cell>> stepRows(GradebookLine entry) {
        var rows = new ArrayList<List<Cell>>();
        for (TaskMark task : tasks(entry)) {
            Glossary glossary = Glossary.of(task.worked());
            String title = title(task.worked().type());
            task.steps().forEach(step -> rows.add(stepRow(entry.student(), title, glossary, step)));
        }
        return rows;
    }

    private List<Cell> stepRow(Student student, String task, Glossary glossary, StepMark step) {
        Question question = step.question();
        boolean verdict = question.kind() == Question.Kind.VERDICT;
        return List.of(
                new Label(student.label()),
                GradebookTable.label(student.person().group()),
                new Label(task),
                new Label(plain(glossary.symbol(step.key()))),
                new Label(verdict ? say("verdict") : plain(glossary.meaning(step.key()))),
                typed(step.reading()),
                question.answer() instanceof Value.Flag flag
                        ? yesOrNo(flag.set())
                        : question.answer() instanceof Value.Word word
                                ? new Label(word.word())
                                : Double.isNaN(question.number())
                                        ? new Label("")
                                        : new Amount(Numbers.round(question.number(), figures(question.number()))),
                new Label(verdict ? "" : plain(question.anyUnit().symbol())),
                statuses.computeIfAbsent(step.status(), status -> new Label(say("step." + Words.of(status)))),
                new Amount(step.credit()),
                step.mistakes().isEmpty()
                        ? GradebookTable.EMPTY
                        : new Label(step.mistakes().stream()
                                .map(mistake -> plain(glossary.name(mistake)))
                                .collect(Collectors.joining("; "))));
    }

    /** Whole digits are never rounded away. */
    private static int figures(double value) {
        return Math.max(ANSWER_FIGURES, (int) Math.log10(Math.max(1, Math.abs(value))) + 1);
    }

    private Cell typed(Reading reading) {
        if (reading instanceof Reading.Amount amount) {
            return new Amount(Numbers.tidy(amount.number()));
        }
        if (reading instanceof Reading.Picked picked) {
            return new Label(picked.text());
        }
        if (reading instanceof Reading.Verdict verdict) {
            return yesOrNo(verdict.holds());
        }
        return reading instanceof Reading.Unreadable unreadable ? new Label(unreadable.typed()) : GradebookTable.EMPTY;
    }

    private Cell yesOrNo(boolean yes) {
        return new Label(say(yes ? "yes" : "no"));
    }

    private static List<TaskMark> tasks(GradebookLine entry) {
        return entry.work().map(WorkMark::tasks).orElse(List.of());
    }

    private String title(TaskType type) {
        return plain(Glossary.of(type).title());
    }

    private String describe(Problem problem) {
        return problem.origin() + ": " + plain(problem.cause());
    }

    private Heading heading(String key, int width) {
        return new Heading(say("column." + key), width);
    }

    private String say(String key, Object... arguments) {
        return Gradebook.MESSAGES.message(key, arguments).in(language);
    }

    private String plain(Text text) {
        return withoutMarkup.computeIfAbsent(text.in(language), Markup::plain);
    }
}
