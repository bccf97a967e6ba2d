package vrubka.course.issuing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.course.table.CellText;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.templates.Papers;
import vrubka.templates.TablePlace;
import vrubka.templates.Variant;
import vrubka.templates.pdf.Binder;
import vrubka.templates.pdf.Booklet;
import vrubka.templates.pdf.Glyphs;

/** The PDFs of an assignment. Only a batch of students is laid out at a time, so a class of any size fits in memory. */
record Printouts(
        AssignmentFolder folder,
        Assignment assignment,
        Transaction transaction,
        Papers papers,
        TablePlace tables,
        Runnable step) {
    static final String SHEETS = "teacher/sheets.pdf";
    static final String SOLUTIONS = "teacher/solutions.pdf";
    static final String KEY = "teacher/key.pdf";
    static final String VARIANTS = "teacher/variants.pdf";
    static final String TABLES = "teacher/tables.pdf";

    private static final Bundle MESSAGES = new Bundle("issue");
    private static final int BATCH = 50;

    /** How many times {@link #write} reports a step. */
    static int steps(Assignment assignment) {
        return 2 * assignment.assignees().size() + 2;
    }

    static Stream<String> paths(Assignment assignment) {
        return Stream.concat(
                Stream.of(SHEETS, SOLUTIONS, KEY, VARIANTS),
                assignment.assignees().stream().map(Printouts::sheetOf));
    }

    /** A warning for each name, group or title that would print with boxes in place of letters. */
    static List<Text> unprintable(String title, List<Student> students) {
        return Stream.concat(
                        Stream.of(title),
                        students.stream()
                                .flatMap(student ->
                                        Stream.concat(Stream.of(student.label()), student.person().group().stream())))
                .map(CellText::tidy)
                .distinct()
                .filter(text -> !Glyphs.printed(text).equals(text))
                .<Text>map(text -> MESSAGES.message("pdf-boxes", text, Glyphs.printed(text)))
                .toList();
    }

    /** Writes the teacher's files, and each student's sheet that has changed or is missing, from their pages. */
    void write(Predicate<Assignee> changed, Function<Assignee, String> sheets, Function<Assignee, String> solutions) {
        String title = assignment.title();
        List<Variant> variants =
                assignment.assignees().stream().map(Assignee::variant).toList();
        List<Runnable> files = List.of(
                () -> bind(
                        SHEETS,
                        assignee -> sheet(assignee, sheets.apply(assignee), changed.test(assignee))
                                .onWholeLeaves()),
                () -> transaction.write(
                        KEY, reported(papers.key(title, variants)).pdf()),
                () -> bind(
                        SOLUTIONS, assignee -> papers.solutions(title, assignee.variant(), solutions.apply(assignee))),
                () -> transaction.write(
                        VARIANTS, reported(papers.variants(title, variants)).pdf()));
        Parallel.forEach(files, Runnable::run);
        if (tables == TablePlace.HANDOUT) {
            transaction.write(TABLES, papers.handout(title, variants).pdf());
        }
    }

    private Booklet sheet(Assignee assignee, String html, boolean changed) {
        Booklet sheet = papers.sheet(assignment.title(), assignee.variant(), html);
        if (changed || !folder.has(sheetOf(assignee))) {
            transaction.write(sheetOf(assignee), sheet.pdf());
        }
        return sheet;
    }

    private void bind(String path, Function<Assignee, Booklet> print) {
        transaction.stream(
                path,
                out -> bind(
                        assignment.title(), assignment.assignees(), assignee -> reported(print.apply(assignee)), out));
    }

    static void bind(String title, List<Assignee> assignees, Function<Assignee, Booklet> print, OutputStream out)
            throws IOException {
        try (var binder = new Binder(title)) {
            for (int from = 0; from < assignees.size(); from += BATCH) {
                List<Assignee> batch = assignees.subList(from, Math.min(from + BATCH, assignees.size()));
                for (Booklet booklet : Parallel.map(batch, print)) {
                    binder.add(booklet);
                }
            }
            binder.writeTo(out);
        }
    }

    private Booklet reported(Booklet booklet) {
        step.run();
        return booklet;
    }

    private static String sheetOf(Assignee assignee) {
        return "students/" + assignee.student().id() + "/sheet.pdf";
    }
}
