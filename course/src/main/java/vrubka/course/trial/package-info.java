/**
 * The trial of an exercise file before it is issued: a survey of its variants, and the page that tells its author.
 */
package vrubka.course.trial;
