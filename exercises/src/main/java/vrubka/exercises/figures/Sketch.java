package vrubka.exercises.figures;

import java.util.List;

/** One drawing of a figure, put together phrase by phrase. */
interface Sketch {
    /** The terms with which its further phrases start. */
    List<FigureWord> terms();

    /** Throws a {@code Typo} if the phrase cannot be read. */
    void add(Clause clause);

    /** Throws a {@code Typo} if something is lacking when the phrases end. */
    default void finish() {}

    void draw(Paper paper);
}
