/**
 * Reads any file that holds a table (xlsx, xls, ods, docx, HTML, CSV) into sheets of rows of text, as its program
 * shows them. {@link vrubka.course.table.TableFile} is the way in.
 */
package vrubka.course.table;
