/**
 * Starts and stops the server of one folder.
 * The commands know only this package.
 */
package vrubka.web;
