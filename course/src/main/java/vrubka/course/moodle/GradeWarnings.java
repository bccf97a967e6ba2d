package vrubka.course.moodle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vrubka.course.gradebook.GradeAs;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.solver.text.Text;

/** What a teacher must know of a file of grades: one sentence for each cause, with all whom it concerns. */
final class GradeWarnings {
    private final Map<String, List<Object>> byKey = new LinkedHashMap<>();

    void add(String key, Object who) {
        List<Object> named = byKey.computeIfAbsent(key, first -> new ArrayList<>());
        if (!named.contains(who)) {
            named.add(who);
        }
    }

    /** Tells if the number does not carry what the teacher has given this student. */
    void addAbout(GradebookLine line, GradeAs grade, Gradebook book) {
        boolean hasNumber = grade.of(line, book.scale()).isPresent();
        if (grade instanceof GradeAs.TheMark) {
            if (line.isGraded() && !hasNumber) {
                add("grades.mark-is-a-word", line.student().label());
            }
        } else if (line.rulings().mark().isPresent() && line.override().isEmpty()) {
            add(
                    hasNumber ? "grades.mark-not-carried" : "grades.mark-only",
                    line.student().label());
        }
    }

    List<Text> texts() {
        return byKey.entrySet().stream()
                .<Text>map(cause -> Exporting.MESSAGES.message(cause.getKey(), List.copyOf(cause.getValue())))
                .toList();
    }
}
