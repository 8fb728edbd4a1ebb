/**
 * Writes a SUMO scenario, sites and drawings from a model of the streets, and checks its volumes.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.build;
