/**
 * Class lists: finds the people in a file ({@link vrubka.course.roster.Roster}), and settles who among them is new to an
 * assignment and who is there already ({@link vrubka.course.roster.Enrolment}).
 */
package vrubka.course.roster;
