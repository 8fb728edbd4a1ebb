/**
 * Writes the high-resolution event log.
 *
 * <p>Layer: reporting.
 */
package cvmp.rsu.events;
