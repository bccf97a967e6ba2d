package vrubka.grader.marking;

/** How an answer stands. */
public enum Status {
    CORRECT,
    FOLLOW_THROUGH,
    WRONG,
    MISSING,
    UNREADABLE
}
