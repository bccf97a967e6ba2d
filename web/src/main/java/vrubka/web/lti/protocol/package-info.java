/**
 * LTI 1.3 as Moodle speaks it: keys, the checks of a launch, registration, and the clients of its services.
 * Nothing here knows of students or assignments, or stores anything.
 */
package vrubka.web.lti.protocol;
