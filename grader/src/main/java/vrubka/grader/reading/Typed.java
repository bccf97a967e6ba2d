package vrubka.grader.reading;

/** An answer as it was handed in, before anyone knows what unit it should have. */
public sealed interface Typed {
    /** A JSON number, in the step's own unit. */
    record Bare(double number) implements Typed {}

    /** Text, which may hold a number with a unit, or a verdict in words. */
    record Written(String text) implements Typed {}

    /** JSON's true or false. */
    record Flag(boolean set) implements Typed {}

    /** JSON's null: not answered. */
    record Blank() implements Typed {}
}
