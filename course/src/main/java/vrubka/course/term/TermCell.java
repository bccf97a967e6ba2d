package vrubka.course.term;

import java.util.Optional;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/**
 * How one student stands in one assignment. As a text, it is the score or else the reason why there is none.
 *
 * @param score what goes into the total; empty if the assignment is left out of this student's
 * @param mark the teacher's own, if they set one
 */
public record TermCell(State state, Optional<Double> score, Optional<Mark> mark) implements Text {
    /** Why the score is what it is. */
    public enum State {
        SCORED,
        /** The teacher has yet to mark some of its parts. */
        PART_MARKED,
        /** The teacher gave a mark and no score, and the computed score, if any, is another mark's. */
        MARKED,
        MISSING,
        NOT_DUE,
        /** It was due before the student joined. */
        JOINED_LATE,
        NOT_ISSUED,
        NOT_CALLED,
        EXCUSED,
        WITHDRAWN,
        /** Its folder is gone or cannot be read. */
        UNAVAILABLE;

        /** Whether it may yet change the result. */
        public boolean isOpen() {
            return this == PART_MARKED
                    || this == NOT_DUE
                    || this == JOINED_LATE
                    || this == NOT_ISSUED
                    || this == UNAVAILABLE;
        }
    }

    static TermCell of(State state) {
        return new TermCell(state, state == State.MISSING ? Optional.of(0.0) : Optional.empty(), Optional.empty());
    }

    static TermCell of(GradebookLine line) {
        Optional<Mark> mark = line.rulings().mark().map(MarkOverride::mark);
        boolean whole =
                line.override().isPresent() || line.assessment().awaited().isEmpty();
        // Or else an oral "5" would be worth less to one who had handed in poor work than to one who had handed in
        // none.
        return line.score()
                .filter(score -> line.override().isPresent() || mark.isEmpty() || agrees(mark.get(), score))
                .map(score -> new TermCell(whole ? State.SCORED : State.PART_MARKED, Optional.of(score), mark))
                .orElseGet(() -> new TermCell(State.MARKED, mark.flatMap(TermCell::worth), mark));
    }

    private static boolean agrees(Mark mark, double score) {
        Mark earned = Mark.of(GradeScale.PERCENT.mark(score, 0));
        return switch (mark) {
            case PASS -> earned != Mark.TWO;
            case FAIL -> earned == Mark.TWO;
            default -> earned == mark;
        };
    }

    /** The middle of the mark's band on the usual scale. A pass says nothing of how well, so it has no number. */
    private static Optional<Double> worth(Mark mark) {
        return switch (mark) {
            case FIVE -> Optional.of(90.0);
            case FOUR -> Optional.of(70.0);
            case THREE -> Optional.of(50.0);
            case TWO -> Optional.of(20.0);
            case FAIL -> Optional.of(0.0);
            case PASS -> Optional.empty();
        };
    }

    /** Whether it is shown as a number. */
    public boolean isScore() {
        return state == State.SCORED || state == State.PART_MARKED;
    }

    /** Whether it bears on the credit. */
    boolean counts() {
        return score.isPresent() || mark.isPresent();
    }

    /** The teacher's mark overrules the score. */
    boolean bars(CreditRule rule) {
        if (mark.isPresent()) {
            return mark.get() == Mark.FAIL
                    || (mark.get() == Mark.TWO && rule.leastInEach().isPresent());
        }
        return score.isPresent() && score.get() < rule.leastInEach().orElse(0.0);
    }

    @Override
    public String in(Language language) {
        if (isScore()) {
            return Numbers.exact(score.orElseThrow(), language);
        }
        return mark.<Text>map(own -> own.number().isPresent() ? Course.MESSAGES.message("cell.mark", own) : own)
                .orElseGet(() -> Course.MESSAGES.message("cell." + Words.of(state)))
                .in(language);
    }
}
