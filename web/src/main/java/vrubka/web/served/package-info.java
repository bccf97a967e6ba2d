/**
 * Everything that the pages and the API can do with a served folder.
 * No HTTP is spoken here.
 */
package vrubka.web.served;
