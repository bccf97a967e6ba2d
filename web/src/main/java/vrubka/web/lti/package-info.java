/**
 * Living inside Moodle: who a launch lets in and to what, who is which student, and which scores go back.
 * The routes are with the others, the wire in {@code protocol}, and the tables in {@code store}.
 */
package vrubka.web.lti;
