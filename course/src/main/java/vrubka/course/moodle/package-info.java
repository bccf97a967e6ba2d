/**
 * What a teacher takes to Moodle as a file.
 * The server's own ties to Moodle are in the web module.
 */
package vrubka.course.moodle;
