/**
 * The server's SQLite file: links, drafts, terms and the log of checks.
 * Handed-in work is never kept only here.
 */
package vrubka.web.database;
