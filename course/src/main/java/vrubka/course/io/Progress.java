package vrubka.course.io;

/** Hears how a long job is going, from any thread. */
@FunctionalInterface
public interface Progress {
    /** One more of so many pieces is done. */
    void advance(int total);
}
