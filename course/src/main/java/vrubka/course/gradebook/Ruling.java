package vrubka.course.gradebook;

import vrubka.solver.text.Text;

/** Something that the teacher has set by hand, which takes the place of what was computed. */
public sealed interface Ruling permits ScoreOverride, MarkOverride, PartOverride {
    /** For the student to read; it may be empty. */
    String comment();

    /** What was set, without the comment. */
    Text description();

    /**
     * A score or a mark for the whole work, as it is typed: {@code 85,5}, {@code 4 %}, {@code оценка 4}, {@code зачтено}.
     *
     * @throws InputException if it is neither, or a bare 2 to 5, which may be either
     */
    static Ruling parse(String typed, String comment) {
        return Mark.find(typed)
                .filter(mark -> !Scores.looksLikeMark(typed))
                .<Ruling>map(mark -> new MarkOverride(mark, comment))
                .orElseGet(() -> ScoreOverride.parse(typed, comment));
    }
}
