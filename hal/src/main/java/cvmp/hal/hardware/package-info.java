/**
 * Runs a junction's boards on their own thread, checks their feedback and keeps the latched fault.
 *
 * <p>Layer: hardware.
 */
package cvmp.hal.hardware;
