package vrubka.course.store;

/** The content of {@code handouts.json}: where the reference tables are printed. */
record StoredHandouts(int format, String tables) {}
