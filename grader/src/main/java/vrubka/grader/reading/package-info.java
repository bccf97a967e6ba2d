/**
 * Reads what students type: numbers with units, words for a verdict, and JSON edited by hand.
 * It says what was meant, and never whether that is right.
 */
package vrubka.grader.reading;
