package vrubka.solver.calc;

/** Steers one run of a calculation: it makes the choices that nobody has made, and may cut the run short. */
interface Pilot {
    /** For a run whose design is settled. */
    Pilot SETTLED = (key, options) -> {
        throw new Stop();
    };

    double choose(String key, Options options);

    /** Takes a line of the run, in place of its worksheet. */
    default void see(Line line) {}

    /** Whether this run has made a choice of its own, which the next may make otherwise. */
    default boolean hasChosen() {
        return false;
    }

    /** The design so far is one that an engineer would hardly choose. */
    default void seeUnusual() {}

    /** Whether unusual options may be passed over without a run for each. */
    default boolean keepsToUsual() {
        return false;
    }

    /** Ends a run whose remaining lines are of no interest. */
    final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }
}
