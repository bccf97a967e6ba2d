package vrubka.course.moodle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradeAs;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.io.Decimals;
import vrubka.course.moodle.GradingWorksheet.Column;
import vrubka.course.moodle.GradingWorksheet.Line;
import vrubka.course.roster.Spellings;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.templates.typeset.Html;

/** Writes grades and comments into a worksheet, and tells of each one that Moodle would pass over without a word. */
record WorksheetFilling(Gradebook book, Optional<GradeAs> asked, GradeWarnings warnings) {
    private static final int TOP_MARK = 5;

    /** Gives the number of grades written. */
    int fill(GradingWorksheet sheet, Map<Line, GradebookLine> owners) {
        if (owners.isEmpty()) {
            throw refusal(sheet.has(Column.NAME) ? "worksheet.strangers" : "worksheet.anonymous");
        }
        int grades = 0;
        for (Line line : sheet.lines()) {
            GradebookLine owner = owners.get(line);
            if (owner == null) {
                continue;
            }
            if (!owner.isGraded()) {
                warnings.add("worksheet.ungraded", owner.student().label());
            } else if (List.of("no", "нет").contains(Spellings.key(line.get(Column.CHANGEABLE)))) {
                warnings.add("worksheet.locked", owner.student().label());
            } else {
                Optional<String> grade = sheet.has(Column.SCALE) ? onScale(line, owner) : number(line, owner);
                grade.ifPresent(text -> write(line, owner, text, sheet.has(Column.COMMENT)));
                grades += grade.isPresent() ? 1 : 0;
            }
        }
        return grades;
    }

    private void write(Line line, GradebookLine owner, String grade, boolean takesComments) {
        String before = line.get(Column.GRADE);
        boolean same = before.equals(grade)
                || (Decimals.parse(before).isPresent() && Decimals.parse(before).equals(Decimals.parse(grade)));
        if (!before.isEmpty() && !same) {
            warnings.add("worksheet.replaced", owner.student().label() + " (" + before + " → " + grade + ")");
        }
        line.set(Column.GRADE, grade);
        String comment = html(owner.rulings().comments());
        String earlier = line.get(Column.COMMENT);
        if (!comment.isEmpty() && !takesComments) {
            warnings.add("worksheet.no-comments", owner.student().label());
        } else if (!earlier.contains(comment)) {
            line.set(Column.COMMENT, earlier.isEmpty() ? comment : earlier + "<br>" + comment);
        }
    }

    /** With a point, which Moodle reads in every language. */
    private Optional<String> number(Line line, GradebookLine owner) {
        double maximum = Decimals.parse(line.get(Column.MAXIMUM))
                .filter(number -> number > 0)
                .orElseThrow(() -> refusal("worksheet.maximum", line.label(), line.get(Column.MAXIMUM)));
        GradeAs grade = asked.orElse(new GradeAs.OutOf(maximum));
        if (grade instanceof GradeAs.OutOf own ? own.maximum() != maximum : maximum < TOP_MARK) {
            throw refusal("worksheet.other-maximum", maximum);
        }
        if (grade instanceof GradeAs.TheMark ? maximum > TOP_MARK : asked.isEmpty() && maximum == TOP_MARK) {
            warnings.add(maximum > TOP_MARK ? "worksheet.mark-out-of" : "worksheet.out-of-five", maximum);
        }
        warnings.addAbout(owner, grade, book);
        return grade.of(owner, book.scale()).map(number -> Numbers.exact(number, Language.EN));
    }

    /** The scale's own word for the mark. On a scale of pass and fail, 3 is a pass. */
    private Optional<String> onScale(Line line, GradebookLine owner) {
        List<String> items = line.get(Column.SCALE).lines().toList();
        if (asked.filter(GradeAs.OutOf.class::isInstance).isPresent()) {
            throw refusal("worksheet.scale-not-maximum");
        }
        boolean byPassing =
                item(items, Mark.PASS).isPresent() && item(items, Mark.FAIL).isPresent();
        // On a scale that runs to ten, 5 is not the top mark.
        boolean byMarks = Stream.of(Mark.THREE, Mark.FOUR, Mark.FIVE)
                        .allMatch(mark -> item(items, mark).isPresent())
                && items.stream().flatMap(item -> Decimals.parse(item).stream()).noneMatch(number -> number > TOP_MARK);
        if (!byPassing && !byMarks) {
            throw refusal("worksheet.scale", items);
        }
        Optional<String> word = owner.mark(book.scale())
                .flatMap(mark -> item(items, mark)
                        .or(() ->
                                item(items, mark == Mark.TWO ? Mark.FAIL : mark == Mark.FAIL ? Mark.TWO : Mark.PASS)));
        if (word.isEmpty()) {
            warnings.add("worksheet.not-on-scale", owner.student().label());
        }
        return word;
    }

    /** As in «Хорошо», «4» or «4 (хорошо)». */
    private static Optional<String> item(List<String> items, Mark mark) {
        return items.stream()
                .filter(item -> Stream.of(item.split("[()]|\\h[-–—]\\h", -1))
                        .anyMatch(part -> Mark.find(part).equals(Optional.of(mark))))
                .findFirst()
                .map(String::strip);
    }

    /** A comment in Moodle is HTML. A first sign that would begin a formula in a spreadsheet becomes an entity. */
    private static String html(String comment) {
        String text = Html.escape(comment.strip()).replaceAll("\\R", "<br>");
        return text.isEmpty() || "=+-@".indexOf(text.charAt(0)) < 0
                ? text
                : "&#" + text.codePointAt(0) + ";" + text.substring(1);
    }

    private static InputException refusal(String key, Object... arguments) {
        return new InputException(Exporting.MESSAGES.message(key, arguments));
    }
}
