/**
 * The teacher's settings file: tasks, ranges and marking.
 * Read with the place of each error, and written with comments.
 */
package vrubka.course.settings;
