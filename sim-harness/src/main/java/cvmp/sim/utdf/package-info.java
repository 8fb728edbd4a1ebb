/**
 * Reads Synchro's UTDF files as streets, volumes and timing plans.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.utdf;
