package vrubka.course.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Rubric;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;
import vrubka.solver.text.InputException;

/**
 * An assignment's rubric, and the points that the teacher has given under it.
 *
 * @param lastId the highest that a part or a criterion has ever had
 */
public record Assessments(Rubric rubric, int lastId, Map<String, Points> byStudent) {
    private static final String FILE = "rubric.json";

    /** As in {@link Assessment}. */
    public record Points(Map<Integer, Double> points, Map<Integer, String> comments) {
        public Points {
            points = new TreeMap<>(Map.copyOf(points));
            comments = new TreeMap<>(Map.copyOf(comments));
        }
    }

    record Stored(int format, List<Rubric.Part> parts, int lastId, Map<String, Points> students) {}

    /**
     * Reads them, if there are any.
     *
     * @throws InputException if the file is damaged
     */
    public static Assessments read(AssignmentFolder folder) {
        return folder.has(FILE)
                ? StoredJson.read(
                        folder.root().resolve(FILE),
                        Stored.class,
                        stored -> new Assessments(
                                new Rubric(stored.parts()), stored.lastId(), Map.copyOf(stored.students())))
                : new Assessments(Rubric.NONE, 0, Map.of());
    }

    public void write(Transaction transaction) {
        transaction.write(
                FILE, StoredJson.write(new Stored(Json.FORMAT, rubric.parts(), lastId, new TreeMap<>(byStudent))));
    }

    public Assessment of(Student student) {
        Points own = byStudent.getOrDefault(student.id(), new Points(Map.of(), Map.of()));
        return new Assessment(rubric, own.points(), own.comments());
    }

    /** Without the classmates' points. */
    public Assessments about(Student student) {
        return new Assessments(rubric, lastId, Map.of()).with(student, of(student));
    }

    public Assessments with(Student student, Assessment assessment) {
        var all = new HashMap<>(byStudent);
        all.put(student.id(), new Points(assessment.points(), assessment.comments()));
        return new Assessments(rubric, lastId, all);
    }

    /**
     * Under another rubric.
     *
     * @throws InputException if somebody has more points than a criterion would give
     */
    public Assessments with(Rubric changed) {
        int last = lastId;
        for (Rubric.Part part : changed.parts()) {
            last = Math.max(last, part.id());
            for (Rubric.Criterion criterion : part.criteria()) {
                last = Math.max(last, criterion.id());
                double given = byStudent.values().stream()
                        .mapToDouble(own -> own.points().getOrDefault(criterion.id(), 0.0))
                        .max()
                        .orElse(0);
                if (given > criterion.most()) {
                    throw new InputException(Rubric.MESSAGES.message("bad.lowered", criterion.title(), given));
                }
            }
        }
        return new Assessments(changed, last, byStudent);
    }

    /** How many students have points for this part. */
    public long marked(Rubric.Part part) {
        return byStudent.values().stream()
                .filter(own ->
                        part.criteria().stream().anyMatch(each -> own.points().containsKey(each.id())))
                .count();
    }
}
