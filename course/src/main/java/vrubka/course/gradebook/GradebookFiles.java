package vrubka.course.gradebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vrubka.course.roster.Student;
import vrubka.solver.text.Language;

/** A gradebook as files. No name or answer in them becomes a formula. */
public final class GradebookFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private GradebookFiles() {}

    /** For Excel: UTF-8 with a byte-order mark, and in Russian with semicolons and decimal commas. */
    public static byte[] csv(Gradebook gradebook, Language language) {
        return csv(new GradebookTables(gradebook, language).summaryWithProblems(), language);
    }

    /** Any other list about the class, in the same form. */
    public static byte[] csv(List<String> headings, List<List<String>> rows, Language language) {
        var table = new GradebookTable(
                "",
                headings.stream()
                        .map(text -> new GradebookTable.Heading(text, 0))
                        .toList(),
                rows.stream()
                        .map(row -> row.stream()
                                .<GradebookTable.Cell>map(GradebookTable.Label::new)
                                .toList())
                        .toList());
        return csv(table, language);
    }

    /** The same of a table that has numbers. */
    public static byte[] csv(GradebookTable table, Language language) {
        return (BYTE_ORDER_MARK + Csv.write(table, language)).getBytes(StandardCharsets.UTF_8);
    }

    /** A table to be typed in. Its empty cells are set to text, or a Russian Excel would make a date of «1.5». */
    public static byte[] formXlsx(String name, List<String> headings, List<List<String>> rows) {
        var columns = new ArrayList<GradebookTable.Heading>();
        headings.forEach(text -> columns.add(new GradebookTable.Heading(
                text, columns.isEmpty() ? 36 : Math.min(24, Math.max(12, text.length() + 4)))));
        Iterable<List<GradebookTable.Cell>> cells = () -> rows.stream()
                .map(row -> row.stream()
                        .<GradebookTable.Cell>map(
                                text -> text.isEmpty() ? new GradebookTable.Field() : new GradebookTable.Label(text))
                        .toList())
                .iterator();
        return xlsx(name, List.of(new GradebookTable(name, columns, cells)));
    }

    /** Whether the file is a workbook that no spreadsheet has saved since it was written here. */
    public static boolean isAsWritten(Path file) {
        return Xlsx.isAsWritten(file);
    }

    /** For Moodle's grade import with its default settings: UTF-8, commas and decimal points in any language. */
    public static byte[] moodleCsv(Gradebook gradebook, Language language) {
        return moodleCsv(gradebook, GradeAs.PERCENT, language);
    }

    public static byte[] moodleCsv(Gradebook gradebook, GradeAs grade, Language language) {
        return Csv.write(new MoodleGrades(gradebook, grade).table(language), Language.EN)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The students who have a score but are not in {@link #moodleCsv}, because Moodle could not find them. */
    public static List<Student> leftOutOfMoodle(Gradebook gradebook) {
        return leftOutOfMoodle(gradebook, GradeAs.PERCENT);
    }

    public static List<Student> leftOutOfMoodle(Gradebook gradebook, GradeAs grade) {
        return new MoodleGrades(gradebook, grade).leftOut();
    }

    /** Three sheets: the summary, every step, and the files that were not graded. */
    public static byte[] xlsx(Gradebook gradebook, Language language) {
        return xlsx(gradebook.title(), sheets(gradebook, language));
    }

    /** The same without holding the file in memory. */
    public static void xlsx(Gradebook gradebook, Language language, OutputStream out) throws IOException {
        Xlsx.write(gradebook.title(), sheets(gradebook, language), out);
    }

    private static List<GradebookTable> sheets(Gradebook gradebook, Language language) {
        var tables = new GradebookTables(gradebook, language);
        return List.of(tables.summary(), tables.steps(), tables.problems());
    }

    /** A workbook of any tables. */
    public static byte[] xlsx(String title, List<GradebookTable> sheets) {
        var bytes = new ByteArrayOutputStream();
        try {
            Xlsx.write(title, sheets, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
