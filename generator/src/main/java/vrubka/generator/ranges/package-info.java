/**
 * What the data of each built-in type may be, one class for a type.
 * A released revision must go on drawing the same numbers in the same order.
 */
package vrubka.generator.ranges;
