/**
 * The table of what is wrong while the signals run on, with the start and end of each alarm.
 *
 * <p>Layer: unit.
 */
package cvmp.rsu.alarm;
