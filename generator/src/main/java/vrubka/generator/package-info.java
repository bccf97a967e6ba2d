/**
 * Deals fair and distinct variants from a seed, and reads the rows that the practicum prints.
 * Start at {@code Dealer}; {@code Fairness} says what a variant must be.
 */
package vrubka.generator;
