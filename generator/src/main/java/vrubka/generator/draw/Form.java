package vrubka.generator.draw;

/** What a variant asks the student to do. */
public enum Form {
    /** The sizes and the load are given: does it hold? */
    CHECK,
    /** The sizes are given: how much can it carry? */
    CAPACITY,
    /** The load is given: choose the sizes. */
    DESIGN;

    /** The key under which a teacher narrows the forms. It is not among a task's data. */
    public static final String KEY = "form";
}
