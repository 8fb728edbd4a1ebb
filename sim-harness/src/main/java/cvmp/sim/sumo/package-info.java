/**
 * Starts SUMO and speaks TraCI to it.
 *
 * <p>Layer: SUMO.
 */
package cvmp.sim.sumo;
