package vrubka.course.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.GradebookTable;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** A term's gradebook as files. No name or title in them becomes a formula. */
public final class TermFiles {
    private static final Bundle GRADEBOOK = new Bundle("gradebook");

    private TermFiles() {}

    /** Two sheets: the students, and the rules that their results follow. */
    public static byte[] xlsx(TermGradebook book, Language language) {
        String name = Course.MESSAGES.message("sheet.rules").in(language);
        var rules = new GradebookTable(
                name,
                List.of(new GradebookTable.Heading(name, 120)),
                book.rules().stream()
                        .map(rule -> List.of(label(rule, language)))
                        .toList());
        return GradebookFiles.xlsx(book.title(), List.of(table(book, language), rules));
    }

    /** The first of those sheets. */
    public static byte[] csv(TermGradebook book, Language language) {
        return GradebookFiles.csv(table(book, language), language);
    }

    /** For Moodle's grade import: the total, with the verdict as its comment. Each assignment has a file of its own. */
    public static byte[] moodleCsv(TermGradebook book, Language language) {
        return GradebookFiles.moodleCsv(totals(book, language), language);
    }

    /** The students who have a total but are not in {@link #moodleCsv}, because Moodle could not find them. */
    public static List<Student> leftOutOfMoodle(TermGradebook book) {
        return GradebookFiles.leftOutOfMoodle(totals(book, Language.EN));
    }

    private static Gradebook totals(TermGradebook book, Language language) {
        var lines = new ArrayList<GradebookLine>();
        for (TermLine line : book.lines()) {
            String verdict = line.verdict().map(word -> word.in(language)).orElse("");
            Rulings total = line.total()
                    .map(score -> Rulings.NONE.with(new ScoreOverride(score, verdict)))
                    .orElse(Rulings.NONE);
            lines.add(
                    new GradebookLine(line.student().student(), Optional.empty(), Optional.empty(), total, List.of()));
        }
        return new Gradebook(book.title(), List.of(), lines, List.of(), GradeScale.PERCENT);
    }

    private static GradebookTable table(TermGradebook book, Language language) {
        boolean numbers = book.lines().stream()
                .anyMatch(line -> line.student().student().person().idNumber().isPresent());
        var headings = new ArrayList<GradebookTable.Heading>();
        BiConsumer<Text, Integer> head =
                (text, width) -> headings.add(new GradebookTable.Heading(text.in(language), width));
        head.accept(GRADEBOOK.message("column.student"), 36);
        head.accept(GRADEBOOK.message("column.group"), 12);
        if (numbers) {
            head.accept(GRADEBOOK.message("column.record-book"), 16);
        }
        for (TermGradebook.Column column : book.columns()) {
            Text heading = Course.MESSAGES.message(
                    "column.assignment", column.heading(), column.listed().weight());
            // A heading has two lines.
            head.accept(heading, Math.min(60, Math.max(16, heading.in(language).length() * 2 / 3 + 4)));
        }
        head.accept(Course.MESSAGES.message("column.total"), 10);
        head.accept(GRADEBOOK.message("column.mark"), 10);
        head.accept(Course.MESSAGES.message("column.credit"), 28);
        head.accept(GRADEBOOK.message("column.notes"), 60);
        return new GradebookTable(
                GRADEBOOK.message("sheet.summary").in(language),
                headings,
                book.lines().stream().map(line -> row(line, numbers, language)).toList());
    }

    private static List<GradebookTable.Cell> row(TermLine line, boolean numbers, Language language) {
        Student student = line.student().student();
        var row = new ArrayList<GradebookTable.Cell>();
        row.add(new GradebookTable.Label(student.label()));
        row.add(GradebookTable.label(student.person().group()));
        if (numbers) {
            row.add(GradebookTable.label(student.person().idNumber()));
        }
        for (TermCell cell : line.cells()) {
            row.add(cell.isScore() ? GradebookTable.amount(cell.score()) : label(cell, language));
        }
        row.add(GradebookTable.amount(line.total()));
        row.add(GradebookTable.amount(line.mark().flatMap(Mark::number)));
        row.add(GradebookTable.label(line.verdict().map(word -> word.in(language))));
        row.add(new GradebookTable.Label(
                line.notes().stream().map(note -> note.in(language)).collect(Collectors.joining(" "))));
        return row;
    }

    private static GradebookTable.Cell label(Text text, Language language) {
        return new GradebookTable.Label(text.in(language));
    }
}
