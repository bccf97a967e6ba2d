package vrubka.course.inbox;

import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/** How a hand-in came about. It is kept with the receipt and told to the teacher. */
public enum Remark implements Text {
    /** Made after this student could see the solution. */
    AFTER_SOLUTION,
    LATE,
    /** Never handed in: it is what was saved when the deadline came. */
    SAVED_AT_DEADLINE,
    ACCEPTED_CHECK,
    ACCEPTED_DRAFT,
    /** Typed into the table by the teacher, so its date is not the student's. */
    ON_PAPER;

    /** Whether the teacher took this work in by hand, and so means it to count. */
    public boolean isAcceptance() {
        return this == ACCEPTED_CHECK || this == ACCEPTED_DRAFT;
    }

    /** Whether it is a doubt for the teacher to weigh, which the student's feedback leaves out. */
    public boolean isFlag() {
        return this == AFTER_SOLUTION || this == LATE;
    }

    @Override
    public String in(Language language) {
        return Inbox.MESSAGES.message("remark." + Words.of(this)).in(language);
    }
}
