package vrubka.course.students;

import java.util.List;
import java.util.stream.Stream;
import vrubka.solver.text.Text;

/** What a change has done, and what else the teacher should know. */
public record ChangeReport(List<Text> done, List<Text> warnings) {
    static final ChangeReport NOTHING = new ChangeReport(List.of(), List.of());

    static ChangeReport of(Text done) {
        return new ChangeReport(List.of(done), List.of());
    }

    static ChangeReport warning(List<Text> warnings) {
        return new ChangeReport(List.of(), warnings);
    }

    ChangeReport and(ChangeReport more) {
        return new ChangeReport(
                Stream.concat(done.stream(), more.done.stream()).toList(),
                Stream.concat(warnings.stream(), more.warnings.stream())
                        .distinct()
                        .toList());
    }
}
