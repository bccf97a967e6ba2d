/**
 * Sheets, worked solutions, keys, feedback, reports and the Moodle bank, as FreeMarker documents.
 * Start at {@code Documents}; a template sees only the records of {@code Views}.
 */
package vrubka.templates;
