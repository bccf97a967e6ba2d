/**
 * Takes the photos and PDFs of a student's working, within the stated limits.
 * A file is told by its content, and a removed one stays on record.
 */
package vrubka.course.attaching;
