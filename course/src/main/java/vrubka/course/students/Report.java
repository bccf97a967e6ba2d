package vrubka.course.students;

import java.util.List;
import java.util.stream.Stream;
import vrubka.solver.text.Text;

/** What a change has done, and what else the teacher should know. */
public record Report(List<Text> done, List<Text> warnings) {
    static final Report NOTHING = new Report(List.of(), List.of());

    static Report of(Text done) {
        return new Report(List.of(done), List.of());
    }

    static Report warning(List<Text> warnings) {
        return new Report(List.of(), warnings);
    }

    Report and(Report more) {
        return new Report(
                Stream.concat(done.stream(), more.done.stream()).toList(),
                Stream.concat(warnings.stream(), more.warnings.stream())
                        .distinct()
                        .toList());
    }
}
