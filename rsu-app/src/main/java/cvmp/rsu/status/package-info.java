/**
 * Serves the status page, its JSON and the metrics.
 *
 * <p>Layer: reporting.
 */
package cvmp.rsu.status;
