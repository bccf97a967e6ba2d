/**
 * The teacher's own exercises: the files that a command names, with their pictures,
 * and the catalogue that they make together with the course's types.
 */
package vrubka.course.exercise;
