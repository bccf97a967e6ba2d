package vrubka.course.inbox;

/** What becomes of one file, or of one row of a table. */
sealed interface Outcome {
    /** It is this student's work. */
    record Taken(HandIn handIn) implements Outcome {}

    /** It answers a numbered variant under somebody's name. Until that is looked up, it stands as the variant's. */
    record Signed(String name, HandIn handIn) implements Outcome {}

    /** It answers nothing, and so is no hand-in. */
    record Unfilled(Blank blank) implements Outcome {}

    /** It is listed and not graded. */
    record Rejected(Problem problem) implements Outcome {}
}
