/**
 * What happens to one student, in an assignment or a whole course: a new name, a withdrawal, a return, and a new
 * variant.
 */
package vrubka.course.students;
