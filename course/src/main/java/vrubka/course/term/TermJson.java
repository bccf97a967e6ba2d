package vrubka.course.term;

import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vrubka.course.gradebook.Mark;
import vrubka.course.io.Json;
import vrubka.course.tasks.GradeJson;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The lines of {@code grade --json} for a course: one for each student. */
public final class TermJson {
    private TermJson() {}

    public static List<String> lines(TermGradebook book, Language language) {
        return book.lines().stream().map(line -> line(book, line, language)).toList();
    }

    private static String line(TermGradebook book, TermLine line, Language language) {
        var assignments = new LinkedHashMap<String, Object>();
        for (int i = 0; i < line.cells().size(); i++) {
            CourseAssignment listed = book.columns().get(i).listed();
            TermCell cell = line.cells().get(i);
            var fields = new LinkedHashMap<String, @Nullable Object>();
            fields.put("state", Words.of(cell.state()));
            fields.put("score", cell.score().orElse(null));
            cell.mark().ifPresent(mark -> fields.put("mark", GradeJson.mark(mark)));
            fields.put("weight", listed.weight());
            listed.defends().ifPresent(homework -> fields.put("defends", homework));
            assignments.put(listed.folder(), fields);
        }
        var fields = new LinkedHashMap<String, @Nullable Object>();
        fields.put("student", line.student().student().label());
        fields.put("id", line.student().id());
        fields.put("withdrawn", line.student().withdrawn());
        fields.put("assignments", assignments);
        fields.put("total", line.total().orElse(null));
        fields.put("mark", line.mark().flatMap(Mark::number).orElse(null));
        fields.put("passed", line.passed().orElse(null));
        fields.put("provisional", line.provisional());
        fields.put("notes", line.notes().stream().map(note -> note.in(language)).toList());
        return Json.line(fields);
    }
}
