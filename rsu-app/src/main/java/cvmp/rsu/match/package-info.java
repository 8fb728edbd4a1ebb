/**
 * Finds the lane at a position.
 *
 * <p>Layer: traffic.
 */
package cvmp.rsu.match;
