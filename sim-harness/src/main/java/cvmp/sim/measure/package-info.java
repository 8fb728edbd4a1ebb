/**
 * Measures delays, queues and greens at each junction from SUMO's own output.
 *
 * <p>Layer: simulation.
 */
package cvmp.sim.measure;
