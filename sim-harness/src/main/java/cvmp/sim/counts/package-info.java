/**
 * Reads turning counts in their common layouts, and picks the period to simulate.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.counts;
