/** The use case of attaching photos or a PDF of one's working. */
package vrubka.course.attaching;
