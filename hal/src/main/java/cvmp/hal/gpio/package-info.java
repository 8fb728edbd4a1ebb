/**
 * Drives relays and reads inputs on the Raspberry Pi's pins.
 *
 * <p>Layer: drivers.
 */
package cvmp.hal.gpio;
