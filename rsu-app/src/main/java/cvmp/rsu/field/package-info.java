/**
 * Joins a unit to its hardware, message links, threads and state folder.
 *
 * <p>Layer: field.
 */
package cvmp.rsu.field;
