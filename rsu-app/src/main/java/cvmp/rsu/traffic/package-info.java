/**
 * Turning ratios, the weights of max-pressure control, and the totals that neighbours exchange.
 *
 * <p>Layer: traffic.
 */
package cvmp.rsu.traffic;
