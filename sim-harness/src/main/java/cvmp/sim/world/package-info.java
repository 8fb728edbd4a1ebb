/**
 * Stands in for the street: vehicles' radios, detectors and relays, and the faults that they can have.
 *
 * <p>Layer: simulation.
 */
package cvmp.sim.world;
