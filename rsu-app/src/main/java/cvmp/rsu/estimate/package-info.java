/**
 * Estimates queues, arrival rates and the share of connected vehicles from messages and detectors.
 *
 * <p>Layer: traffic.
 */
package cvmp.rsu.estimate;
