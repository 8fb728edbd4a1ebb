/**
 * The aspects and inputs that pass between a unit and its hardware.
 *
 * <p>Layer: basics.
 */
package cvmp.hal.signal;
