/**
 * The addresses, who may use each, and how a request is read and answered.
 * A released route keeps working.
 */
package vrubka.web.routes;
