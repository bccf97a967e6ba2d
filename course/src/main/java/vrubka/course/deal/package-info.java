/**
 * What an assignment's variants are made from: its slots, method and teams.
 * Deals each newcomer a variant and never moves one that was issued.
 */
package vrubka.course.deal;
