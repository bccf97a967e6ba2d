package vrubka.course.deal;

import java.util.List;

/** Who shares a variant with whom. */
public sealed interface Teams {
    int SMALLEST = 2;
    int LARGEST = 5;

    /** Everybody works alone. */
    record None() implements Teams {}

    /** Teams of at most so many, formed in alphabetical order within each group. */
    record OfSize(int size) implements Teams {}

    /** The teacher's own lists of names; anybody else works alone. */
    record Listed(List<List<String>> names) implements Teams {}

    /** As the roster's team column says. */
    record FromRoster() implements Teams {}
}
