/**
 * The roads, volumes and signal timing that a scenario is built from, whichever file they came in.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.streets;
