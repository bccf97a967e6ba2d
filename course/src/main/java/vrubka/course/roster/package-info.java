/**
 * Class lists: finds the people in a file ({@link vrubka.app.roster.Roster}), and settles who among them is new to an
 * assignment and who is there already ({@link vrubka.app.roster.Enrolment}).
 */
package vrubka.course.roster;
