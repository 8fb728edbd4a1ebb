/**
 * Turns aspects into lamp channels and back.
 *
 * <p>Layer: drivers.
 */
package cvmp.hal.lamp;
