/**
 * Makes a junction and a Webster plan from turning counts, with or without a map.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.junction;
