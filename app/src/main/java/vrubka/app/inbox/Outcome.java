package vrubka.app.inbox;

/** What becomes of one file. */
sealed interface Outcome permits Claim, Outcome.Rejected {
    /** It is listed and not graded. */
    record Rejected(Problem problem) implements Outcome {}
}
