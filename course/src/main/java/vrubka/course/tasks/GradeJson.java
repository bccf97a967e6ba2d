package vrubka.course.tasks;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.io.Json;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The lines of {@code grade --json}: those of {@code check}, each with the student's result as a whole. */
public final class GradeJson {
    private GradeJson() {}

    /** One for each task. A student who has a score or a mark but no work gets one line, whose task is null. */
    public static List<String> lines(GradebookLine entry, GradeScale scale, Language language) {
        return lines(entry, scale, language, Map.of());
    }

    /** The same with more keys on each line. */
    public static List<String> lines(
            GradebookLine entry, GradeScale scale, Language language, Map<String, String> more) {
        Optional<String> student = Optional.of(entry.student().label());
        var lines = new ArrayList<Map<String, @Nullable Object>>();
        entry.work()
                .ifPresent(work -> work.tasks()
                        .forEach(task -> lines.add(
                                new LinkedHashMap<>(MarkJson.fields(task, student, entry.notes(), language)))));
        if (lines.isEmpty()) {
            var line = new LinkedHashMap<String, @Nullable Object>();
            line.put("student", entry.student().label());
            List.of("task", "score", "mark").forEach(key -> line.put(key, null));
            line.put("steps", Map.of());
            line.put("warnings", MarkJson.plain(entry.notes(), language));
            lines.add(line);
        }
        var total = new LinkedHashMap<String, Object>();
        entry.score().ifPresent(score -> total.put("score", score));
        entry.mark(scale).ifPresent(mark -> total.put("mark", mark(mark)));
        entry.beforePenalty().ifPresent(score -> total.put("beforePenalty", score));
        entry.counted().ifPresent(counted -> {
            total.put("handIns", counted.numbers());
            total.put(
                    "made",
                    counted.made().truncatedTo(ChronoUnit.SECONDS).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME));
            total.put("remarks", counted.remarks().stream().map(Words::of).toList());
            total.put("betterSetAside", counted.betterSetAside());
        });
        if (entry.assessment().isBegun()) {
            var parts = new LinkedHashMap<String, Double>();
            entry.assessment()
                    .rubric()
                    .parts()
                    .forEach(part -> entry.assessment().score(part).ifPresent(score -> parts.put(part.title(), score)));
            total.put("parts", parts);
        }
        for (Map<String, @Nullable Object> line : lines) {
            line.putAll(more);
            line.put("total", total);
            if (!entry.rulings().isEmpty()) {
                line.put(
                        "overrides",
                        entry.rulings().all().stream().map(GradeJson::ruling).toList());
            }
        }
        return lines.stream().map(Json::line).toList();
    }

    private static Map<String, Object> ruling(Ruling ruling) {
        var fields = new LinkedHashMap<String, Object>();
        if (ruling instanceof PartOverride part) {
            fields.put("task", part.task());
            part.step().ifPresent(step -> fields.put("step", step));
            fields.put("score", part.score());
        } else if (ruling instanceof ScoreOverride own) {
            fields.put("score", own.score());
        } else if (ruling instanceof MarkOverride own) {
            fields.put("mark", mark(own.mark()));
        }
        fields.put("comment", ruling.comment());
        return fields;
    }

    /** A figure, or else a word. */
    public static Object mark(Mark mark) {
        return mark.number().<Object>map(number -> number).orElse(Words.of(mark));
    }
}
