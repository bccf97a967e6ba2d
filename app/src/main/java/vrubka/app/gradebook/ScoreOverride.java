package vrubka.app.gradebook;

/**
 * The teacher's own score, which takes the place of the computed one.
 *
 * @param score from 0 to 100
 */
public record ScoreOverride(double score, String comment) {}
