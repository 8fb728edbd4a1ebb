/**
 * Carries messages over MQTT, UDP and serial lines.
 *
 * <p>Layer: transports.
 */
package cvmp.v2x.transport;
