/**
 * Reads packets from capture files.
 *
 * <p>Layer: transports.
 */
package cvmp.v2x.capture;
