/**
 * Runs one scenario under one policy, and sums it up.
 *
 * <p>Layer: simulation.
 */
package cvmp.sim.run;
