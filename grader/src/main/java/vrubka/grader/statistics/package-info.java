/**
 * What a class's marks show: the hard steps, the common mistakes and likely copies.
 * Start at {@code TypeStatistics} and {@code CopySearch}.
 */
package vrubka.grader.statistics;
