/**
 * Joins messages into vehicles, and judges which of them are real.
 *
 * <p>Layer: traffic.
 */
package cvmp.rsu.track;
