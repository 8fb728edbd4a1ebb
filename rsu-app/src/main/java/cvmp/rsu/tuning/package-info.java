/**
 * The fitted parameters of the estimate and the look-ahead.
 *
 * <p>Layer: traffic.
 */
package cvmp.rsu.tuning;
