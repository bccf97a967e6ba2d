/**
 * The views that the page templates show, built from a served folder.
 * A view for a student holds no right value before the release.
 */
package vrubka.web.pages;
