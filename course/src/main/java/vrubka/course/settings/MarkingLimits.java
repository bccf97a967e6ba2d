package vrubka.course.settings;

/** The most that a marking setting may be, in a file or on a form. */
public final class MarkingLimits {
    /** In per cent. */
    public static final double TOLERANCE = 50;

    public static final double WEIGHT = 1000;
    public static final int ERRORS = 1000;

    private MarkingLimits() {}
}
