/**
 * Drives Modbus RTU relay boards, and imitates one for benches and tests.
 *
 * <p>Layer: drivers.
 */
package cvmp.hal.modbus;
