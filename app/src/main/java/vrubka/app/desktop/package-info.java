/**
 * What a start from the desktop needs of the operating system: the user's documents, the browser, one window to a folder.
 * Nothing here prints.
 */
package vrubka.app.desktop;
