/**
 * Reads and commands a cabinet's controller over NTCIP.
 *
 * <p>Layer: drivers.
 */
package cvmp.hal.cabinet;
