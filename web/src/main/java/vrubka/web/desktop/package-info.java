/**
 * What a server on the teacher's own computer adds: signing in without the secret, and the classroom's network.
 * Its files lie among the folder's work files, since they are about this computer and not about the course.
 */
package vrubka.web.desktop;
