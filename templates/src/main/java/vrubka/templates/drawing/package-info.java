/**
 * A canvas with the signs of an engineering drawing, written out as SVG.
 * Labels on a {@code Drawing} step aside from lines and from each other.
 */
package vrubka.templates.drawing;
