/**
 * The teacher's long work while a folder is served: jobs with their progress and files, backups and restoring.
 * No HTTP is spoken here.
 */
package vrubka.web.workshop;
