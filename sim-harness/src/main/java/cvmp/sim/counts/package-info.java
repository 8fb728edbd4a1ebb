/** Reads turning counts in their common layouts, and picks the period to simulate. */
package cvmp.sim.counts;
