/**
 * One draw of a task's data, within the limits that a teacher sets.
 * A type describes its data to a {@code Draw} through its {@code Ranges}.
 */
package vrubka.generator.draw;
