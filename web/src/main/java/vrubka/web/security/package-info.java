/**
 * Secrets, sessions, limits on guessing, and the headers of every response.
 * Nothing here knows of assignments.
 */
package vrubka.web.security;
