package vrubka.course.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.inbox.PaperForm;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * The tables into which the teacher types paper hand-ins. One that has been touched is never written over: when the
 * class changes, a new blank goes beside it as {@code paper-2.xlsx}, and so on.
 */
public record PaperTables(AssignmentFolder folder) {
    private static final Bundle MESSAGES = new Bundle("grade");

    private enum Format {
        XLSX(".xlsx"),
        CSV(".csv");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }

        String path(int number) {
            return "teacher/paper" + (number == 1 ? "" : "-" + number) + ending;
        }

        byte[] blank(PaperForm form, Language language) {
            return this == XLSX
                    ? GradebookFiles.formXlsx(form.name(), form.headings(), form.blankRows())
                    : GradebookFiles.csv(form.headings(), form.blankRows(), language);
        }
    }

    /** Where the latest blank table is. */
    public Text advice() {
        return MESSAGES.message(
                "paper.advice", latest(Format.XLSX), latest(Format.CSV).getFileName());
    }

    /** A blank workbook for the class as it is now. */
    public static byte[] blank(Assignment assignment, Function<Task, Worksheet> solver) {
        Language language = assignment.plan().language();
        return Format.XLSX.blank(
                new PaperForm(Assignees.recipients(assignment.assignees()), solver, language), language);
    }

    /** Writes the blanks if they are missing, or if the class is no longer as it was before. */
    public void write(Assignment before, Assignment after, Function<Task, Worksheet> solver, Transaction transaction) {
        boolean edited = !before.plan().own().equals(after.plan().own());
        boolean changed = !before.assignees().equals(after.assignees()) || edited;
        if (!changed && Stream.of(Format.values()).allMatch(format -> count(format) > 0)) {
            return;
        }
        Language language = after.plan().language();
        var form = new PaperForm(Assignees.recipients(after.assignees()), solver, language);
        for (Format format : Format.values()) {
            int count = count(format);
            byte[] blank = format.blank(form, language);
            if (count == 0) {
                transaction.write(format.path(1), blank);
            } else if (changed) {
                byte[] old = format.blank(
                        new PaperForm(
                                Assignees.recipients(before.assignees()),
                                edited ? before.plan().catalogue()::solve : solver,
                                language),
                        language);
                if (!Arrays.equals(old, blank)) {
                    transaction.write(format.path(isUntouched(latest(format), old) ? count : count + 1), blank);
                }
            }
        }
    }

    /** Those that may have been typed in. A workbook that no spreadsheet has saved is not worth opening. */
    List<Path> mayBeFilled() {
        return Stream.of(Format.values())
                .flatMap(format -> IntStream.rangeClosed(1, count(format))
                        .mapToObj(number -> folder.root().resolve(format.path(number))))
                .filter(file -> Files.isRegularFile(file) && !GradebookFiles.isAsWritten(file))
                .toList();
    }

    private int count(Format format) {
        int count = 0;
        while (folder.has(format.path(count + 1))) {
            count++;
        }
        return count;
    }

    private Path latest(Format format) {
        return folder.root().resolve(format.path(Math.max(1, count(format))));
    }

    /** One that is open in Excel or LibreOffice may hold typing that is not yet saved. */
    private static boolean isUntouched(Path file, byte[] blank) {
        try {
            return Stream.of("~$" + file.getFileName(), ".~lock." + file.getFileName() + "#")
                            .noneMatch(lock -> Files.exists(file.resolveSibling(lock)))
                    && Files.size(file) == blank.length
                    && Arrays.equals(Files.readAllBytes(file), blank);
        } catch (IOException held) {
            return false;
        }
    }
}
