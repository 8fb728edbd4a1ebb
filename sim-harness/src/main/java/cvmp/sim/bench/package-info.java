/**
 * Runs real cvmp processes against SUMO in real time.
 *
 * <p>Layer: studies.
 */
package cvmp.sim.bench;
