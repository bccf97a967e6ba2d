/**
 * The tables of {@code lti.sqlite}: our key, the platforms, who is who, and the scores that wait.
 * Marks and work are never kept here.
 */
package vrubka.web.lti.store;
