package vrubka.course.moodle;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vrubka.course.gradebook.GradeAs;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.grading.Reporting;
import vrubka.course.io.InputFile;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Submissions;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Makes the files that take an assignment's grades to Moodle. Nothing in the assignment is changed. */
public record ExportingGrades(AssignmentFolder folder) {
    /**
     * For the import of a course's gradebook.
     *
     * @throws InputException if nobody is graded, or Moodle could find none of those who are
     */
    public GradesFile table(GradeAs grade) {
        Gradebook book = gradebook();
        List<Student> unknown = GradebookFiles.leftOutOfMoodle(book, grade);
        Predicate<GradebookLine> hasGrade = line -> grade.of(line, book.scale()).isPresent();
        int grades = (int) book.entries().stream().filter(hasGrade).count() - unknown.size();
        if (grades == 0 && !unknown.isEmpty()) {
            throw new InputException(Exporting.MESSAGES.message("grades.nobody-known"));
        }
        var warnings = new GradeWarnings();
        unknown.forEach(student -> warnings.add("grades.unknown", student.label()));
        book.entries().forEach(line -> warnings.addAbout(line, grade, book));
        byte[] csv = GradebookFiles.moodleCsv(book, grade, folder.read().plan().language());
        return result(new String(csv, StandardCharsets.UTF_8), grades, warnings, book);
    }

    /**
     * An assignment activity's grading worksheet, filled in.
     *
     * @param asked if empty, the worksheet's own maximum or scale decides
     * @throws InputException if the file is no such worksheet, or nobody in it has a grade here
     */
    public GradesFile worksheet(InputFile downloaded, Optional<GradeAs> asked) {
        Gradebook book = gradebook();
        var warnings = new GradeWarnings();
        return downloaded.parse(bytes -> {
            GradingWorksheet sheet = GradingWorksheet.read(bytes);
            var filling = new WorksheetFilling(book, asked, warnings);
            int grades = filling.fill(sheet, new WorksheetOwners(book.entries(), this::origins, warnings).of(sheet));
            return result(sheet.csv(), grades, warnings, book);
        });
    }

    private Gradebook gradebook() {
        Gradebook book = new Reporting(folder).gradebook();
        if (book.entries().stream().noneMatch(GradebookLine::isGraded)) {
            throw new InputException(Exporting.MESSAGES.message("grades.none", folder.root()));
        }
        return book;
    }

    /** Where the student's hand-ins were found. A damaged record has none that count, and is told of apart. */
    private List<String> origins(GradebookLine line) {
        return line.counted().isEmpty()
                ? List.of()
                : new Submissions(folder)
                        .history(line.student()).stream()
                                .map(handIn -> handIn.origin())
                                .toList();
    }

    private static GradesFile result(String csv, int grades, GradeWarnings warnings, Gradebook book) {
        var all = new ArrayList<Text>(warnings.texts());
        if (!book.problems().isEmpty()) {
            all.add(Exporting.MESSAGES.message(
                    "grades.problems", book.problems().size()));
        }
        return new GradesFile(csv, grades, List.copyOf(all));
    }
}
