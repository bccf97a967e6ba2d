package vrubka.course.gradebook;

import java.util.Objects;
import vrubka.solver.text.Text;

/** The teacher's own mark, whatever the score. */
public record MarkOverride(Mark mark, String comment) implements Ruling {
    public MarkOverride {
        Objects.requireNonNull(mark);
        comment = Scores.comment(comment);
    }

    @Override
    public Text description() {
        return Gradebook.MESSAGES.message("ruling.mark", mark);
    }
}
