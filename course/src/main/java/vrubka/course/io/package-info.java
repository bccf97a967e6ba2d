/**
 * Reading and writing files so that a fault has a plain message and leaves nothing half written.
 * Also work on several cores, and its progress.
 */
package vrubka.course.io;
