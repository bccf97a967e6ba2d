package vrubka.web.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Rubric;
import vrubka.generator.Seeds;
import vrubka.solver.text.Numbers;

/** The parts that the teacher marks, as their forms hold them. */
public record RubricViews(PageWords words) {
    private static final int SPARE_ROWS = 3;

    /** The page on which the parts are set. The last of them is blank, for a new one. */
    public record Editor(Frame frame, String csrf, String version, String tasks, List<PartForm> parts) {}

    /** A new part's id is empty. */
    public record PartForm(String id, String title, String weight, List<CriterionForm> criteria) {}

    /** A new criterion's id is empty. */
    public record CriterionForm(String id, String title, String most) {}

    /** One student's points for a part. */
    public record Marking(int id, String title, String weight, String version, List<Points> criteria, String comment) {}

    /** The points are empty until they are given. */
    public record Points(String title, String most, String given) {}

    /** A refused form stands in the place of its part. */
    public Editor editor(Frame frame, String csrf, Rubric rubric, Optional<PartForm> refused) {
        Stream<PartForm> stored = rubric.parts().stream()
                .map(part -> form(String.valueOf(part.id()), part.title(), number(part.weight()), part.criteria()));
        return new Editor(
                frame,
                csrf,
                version(rubric),
                words.plain(Rubric.MESSAGES.message("listed.tasks", rubric.weightOfTasks())),
                Stream.concat(stored, Stream.of(form("", "", "", List.of())))
                        .map(form -> refused.filter(typed -> typed.id().equals(form.id()))
                                .orElse(form))
                        .toList());
    }

    List<Marking> markings(Assessment assessment) {
        return assessment.rubric().parts().stream()
                .map(part -> new Marking(
                        part.id(),
                        part.title(),
                        words.percent(part.weight()),
                        version(assessment, part),
                        part.criteria().stream()
                                .map(each -> new Points(
                                        each.title(),
                                        number(each.most()),
                                        assessment
                                                .pointsFor(each)
                                                .map(this::number)
                                                .orElse("")))
                                .toList(),
                        assessment.commentOn(part)))
                .toList();
    }

    /** What a student is told beforehand. */
    public List<String> announce(Rubric rubric) {
        return rubric.parts().stream()
                .map(part -> words.plain(rubric.describe(part)))
                .toList();
    }

    /** Tells a stale form from a fresh one. */
    public static String version(Rubric rubric) {
        return Long.toHexString(Seeds.hash(rubric.toString()));
    }

    public static String version(Assessment assessment, Rubric.Part part) {
        return Long.toHexString(Seeds.hash(
                part.toString(),
                part.criteria().stream().map(assessment::pointsFor).toList().toString(),
                assessment.commentOn(part)));
    }

    private PartForm form(String id, String title, String weight, List<Rubric.Criterion> criteria) {
        var rows = new ArrayList<CriterionForm>();
        criteria.forEach(
                each -> rows.add(new CriterionForm(String.valueOf(each.id()), each.title(), number(each.most()))));
        rows.addAll(Collections.nCopies(SPARE_ROWS, new CriterionForm("", "", "")));
        return new PartForm(id, title, weight, rows);
    }

    private String number(double value) {
        return Numbers.exact(value, words.language());
    }
}
